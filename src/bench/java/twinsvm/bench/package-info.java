/** The frame of the benchmarks: data, timed trials in fresh JVMs, peers, tables and plots. */
package twinsvm.bench;
