"""Text to a JSON document that fits its schema. Lark and jsonschema are imported only when the cache has none."""

from dsl.syntax.definitions import Unfinished, read_document
from dsl.syntax.outlines import read_outline
from dsl.syntax.yaml_files import YamlFile, read_yaml

__all__ = ["Unfinished", "YamlFile", "read_document", "read_outline", "read_yaml"]
