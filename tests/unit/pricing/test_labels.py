from ipricing.pricing.labels import label_order


def test_labels_sort_as_their_authors_mean_them():
    labels = ["0.9", "v1", "1.0.1", "1.9", "1.10", "2.0-beta2", "2.0.0-beta10", "2.0-rc1", "2.0"]
    labels += ["2.0b", "2.0.1", "2021", "2021-06", "2021-06-15", "2022"]
    assert sorted({*labels}, key=label_order) == labels


def test_equal_labels_tie_and_words_have_no_rank():
    assert label_order("v1.0") == label_order("1.0.0") != label_order("10")
    assert label_order("final") is label_order(None) is None
