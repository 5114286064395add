/** One class per benchmark. Any public Suite here is found by its file. */
package twinsvm.bench.suites;
