package org.realqe.cli.internal.command;

/** A command that takes an input and answers within its time limit. The pipe and the service offer these. */
abstract class TimedCommand extends BoundedCommand {}
