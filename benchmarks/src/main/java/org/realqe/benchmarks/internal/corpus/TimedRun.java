package org.realqe.benchmarks.internal.corpus;

/**
 * One solver on one problem.
 *
 * @param kilobytes the peak resident memory; zero if it is not known
 */
record TimedRun(boolean solved, int status, double seconds, long kilobytes) {}
