"""Times oneDAL's SVC with the RBF kernel and C = 1, on rows that the benchmark has written.

Arguments: the training and the test file, the number of columns, gamma, numpy's name for the
precision, and the number of runs. A file holds big-endian doubles: each row, then its class.
Prints the best wall and CPU time of training and of prediction, the number of support vectors,
and a prediction for each test row.
"""

import sys
import time

import numpy as np
from sklearnex.svm import SVC


def read(path, width, precision):
    table = np.fromfile(path, ">f8").reshape(-1, width + 1)
    return np.ascontiguousarray(table[:, :-1], precision), table[:, -1].astype(int)


def best_times(work, runs):
    times = []
    for _ in range(runs):
        wall, cpu = time.perf_counter(), time.process_time()
        work()
        times.append((time.perf_counter() - wall, time.process_time() - cpu))
    return min(times)


def main(train_file, test_file, width, gamma, precision, runs):
    rows, labels = read(train_file, int(width), precision)
    test, _ = read(test_file, int(width), precision)
    model = SVC(gamma=float(gamma), cache_size=2000)
    print(*best_times(lambda: model.fit(rows, labels), int(runs)))
    print(*best_times(lambda: model.predict(test), 3))
    print(len(model.support_))
    print(*model.predict(test))


main(*sys.argv[1:])
