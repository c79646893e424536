# yaml-language-server: $schema=../../../schemas/translation.schema.json
# The Arabic words that data is read by. Model-made.
language: ar
words:
  total:
    - المجموع
    - مجموع
    - الإجمالي
    - إجمالي
  subtotal:
    - المجموع الفرعي
    - مجموع فرعي
  total_alone:
    - الجملة
    - الكل
  beside_total:
    - الكلي
    - العام
    - الانبعاثات
    - الوقود
  excluding:
    - باستثناء
    - بدون
    - عدا
  part:
    - منها
    - منه
    - ومنها
    - بما في ذلك
  memo:
    - بنود تذكيرية
    - بند تذكيري
  average:
    - المتوسط
    - متوسط
  year:
    - السنة
    - سنة
  base_year:
    - سنة الأساس
  year_mark:
    - م
    - أولي
    - تقديري
  unit:
    - الوحدة
  note:
    - المصدر
    - ملاحظة
    - ملاحظات
  caption:
    - البلد
    - الدولة
  publication:
    - المصدر
    - جدول
units:
  /:
    - لكل
  thousand:
    - ألف
    - آلاف
  in thousand:
    - بالألف
    - بالآلاف
    - بآلاف
    - بألف
  million:
    - مليون
    - ملايين
  in million:
    - بالمليون
    - بالملايين
    - بملايين
  billion:
    - مليار
  t:
    - طن
    - أطنان
    - الأطنان
    - طن متري
  in t:
    - بالطن
    - بالأطنان
  kg:
    - كغ
    - كجم
  TJ:
    - تيراجول
  L:
    - لتر
  m3:
    - متر مكعب
  ha:
    - هكتار
  head:
    - رأس
  person:
    - نسمة
  oe:
    - مكافئ نفط
    - مكافئ نفطي
    - نفط مكافئ
  yr:
    - سنة
    - السنة
  / yr:
    - سنويا
    - في السنة
  gross:
    - القيمة الحرارية العليا
  net:
    - القيمة الحرارية الدنيا
  barrel:
    - برميل
  C:
    - كربون
synonyms:
  gas_diesel_oil:
    - ديزل
    - سولار
  gasoline:
    - بنزين
  natural_gas:
    - غاز طبيعي
