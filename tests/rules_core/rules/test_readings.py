import importlib
import pkgutil
from pathlib import Path

from rules_core import rules
from rules_core.working.values import Reading


def test_the_manual_lists_every_reading_as_the_product_words_it():
    manual = (Path(__file__).parents[3] / "docs" / "readings.md").read_text(encoding="utf-8")
    modules = [
        importlib.import_module(found.name) for found in pkgutil.walk_packages(rules.__path__, "rules_core.rules.")
    ]
    declared = {item for module in modules for item in vars(module).values() if isinstance(item, Reading)}
    assert len({reading.id for reading in declared}) == len(declared) > 20
    assert [reading.id for reading in declared if reading.text.en not in manual] == []
