from scripts import readings


def test_the_manual_lists_every_reading_as_the_product_words_it():
    assert readings.MANUAL.read_text(encoding="utf-8").endswith(readings.table())


def test_no_two_readings_share_an_id():
    declared = readings.declared()
    assert len({reading.id for reading in declared}) == len(declared) > 20
