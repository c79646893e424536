// The report includes Chart.js as a script, which comes without its types.
declare const Chart: any;
