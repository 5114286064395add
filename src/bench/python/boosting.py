"""Trains CatBoost or LightGBM at its defaults, with native categories, on rows that the benchmark has written.

Arguments: the peer, the training and the test file, the number of classes or 0, and a letter for each
input: c if it is categorical, and n if not. A file holds big-endian doubles: each row, then its class.
Prints the seconds of training, and then each test row's probabilities or prediction.
"""

import sys
import time

import numpy as np
import pandas as pd


def read(path, kinds, peer):
    table = np.fromfile(path, ">f8").astype(float).reshape(-1, len(kinds) + 1)
    frame = pd.DataFrame(table[:, :-1])
    if peer == "catboost":
        for column in categorical(kinds):
            frame[column] = frame[column].fillna(-1).astype(int)
    return frame, table[:, -1]


def categorical(kinds):
    return [column for column, kind in enumerate(kinds) if kind == "c"]


def learner(peer, classes, kinds):
    if peer == "catboost":
        import catboost

        kind = catboost.CatBoostClassifier if classes else catboost.CatBoostRegressor
        return kind(verbose=0, allow_writing_files=False), {"cat_features": categorical(kinds)}
    import lightgbm

    kind = lightgbm.LGBMClassifier if classes else lightgbm.LGBMRegressor
    return kind(verbose=-1), {"categorical_feature": categorical(kinds)}


def main(peer, train_file, test_file, class_count, kinds):
    classes = int(class_count)
    rows, outcomes = read(train_file, kinds, peer)
    test, _ = read(test_file, kinds, peer)
    model, options = learner(peer, classes, kinds)
    start = time.perf_counter()
    model.fit(rows, outcomes.astype(int) if classes else outcomes, **options)
    print(time.perf_counter() - start)
    predictions = np.zeros((len(test), max(1, classes)))
    if classes:
        predictions[:, model.classes_.astype(int)] = model.predict_proba(test)
    else:
        predictions[:, 0] = model.predict(test)
    for row in predictions:
        print(*row)


main(*sys.argv[1:])
