"""Prints the best GFLOP/s of BLAS's sgemm on one thread, for an inner dimension given as argument."""

import sys
import time

import numpy as np
from threadpoolctl import threadpool_limits

SIDE = 1024
depth = int(sys.argv[1])
left = np.ones((SIDE, depth), np.float32)
right = np.ones((depth, SIDE), np.float32)
product = np.empty((SIDE, SIDE), np.float32)
times = []
with threadpool_limits(1):
    for _ in range(300):
        start = time.perf_counter()
        np.matmul(left, right, out=product)
        times.append(time.perf_counter() - start)
print(2 * SIDE * SIDE * depth / min(times) / 1e9)
