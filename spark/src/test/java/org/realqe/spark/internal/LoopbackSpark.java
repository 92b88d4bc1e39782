package org.realqe.spark.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.launcher.JavaModuleOptions;

/**
 * Spark's programs as real processes, started as its scripts start them, with every port on loopback. Closing it ends
 * them all, and so does the end of the test's own process.
 */
final class LoopbackSpark implements AutoCloseable {
    private static final String HOST = "127.0.0.1";
    private static final long PATIENCE_SECONDS = 400;
    private static final Path TARGET = Path.of("target").toAbsolutePath();
    private static final Path HOME = TARGET.resolve("spark-home");
    private static final List<String> FRUGAL = List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");

    private final Path folder;
    private final List<Program> started = new CopyOnWriteArrayList<>();

    /** A process, and the file with all that it prints. */
    record Program(Process process, Path file) {
        String log() throws IOException {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        }

        int finish() throws Exception {
            if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw new AssertionError("the process did not end:\n" + log());
            }
            return process.exitValue();
        }

        /** Waits for something that must happen while this runs, far longer than it can take. */
        void await(String what, Callable<Boolean> condition) throws Exception {
            for (int polls = 0; !condition.call(); polls++) {
                if (polls > PATIENCE_SECONDS * 20 || !process.isAlive()) {
                    throw new AssertionError("waited in vain until " + what + ":\n" + log());
                }
                Thread.sleep(50);
            }
        }

        /** As when its machine is lost: nothing gets to tidy up, and no process outlives its parent to report on it. */
        void kill() {
            List<ProcessHandle> family = new ArrayList<>(List.of(process.toHandle()));
            for (int i = 0; i < family.size(); i++) {
                family.get(i).children().forEach(family::add);
            }
            family.forEach(ProcessHandle::destroyForcibly);
            process.onExit().join();
        }
    }

    LoopbackSpark(Path folder) throws IOException {
        this.folder = folder;
        Files.createDirectories(folder.resolve("scratch"));
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    /** Starts a master, and gives its address. */
    String master() throws Exception {
        Program master = spark(
                "org.apache.spark.deploy.master.Master", List.of("--host", HOST, "--port", "0", "--webui-port", "0"));
        master.await("the master is up", () -> master.log().contains("ALIVE"));
        Matcher address = Pattern.compile("spark://[\\d.]+:\\d+").matcher(master.log());
        return address.results().findFirst().orElseThrow().group();
    }

    Program worker(String master) throws IOException {
        String work = folder.resolve("scratch/worker" + started.size()).toString();
        return spark(
                "org.apache.spark.deploy.worker.Worker",
                List.of("--host", HOST, "--webui-port", "0", "--cores", "1", "--memory", "1g", "-d", work, master));
    }

    /** What {@code spark-submit} runs. */
    Program submit(String master, List<String> settings, List<String> arguments) throws IOException {
        List<String> all = new ArrayList<>(List.of("--master", master));
        List<String> quiet = List.of(
                "spark.ui.enabled=false",
                "spark.driver.host=" + HOST,
                "spark.driver.bindAddress=" + HOST,
                "spark.executor.memory=512m",
                "spark.executor.extraJavaOptions=" + String.join(" ", FRUGAL));
        for (List<String> group : List.of(quiet, settings)) {
            group.forEach(setting -> all.addAll(List.of("--conf", setting)));
        }
        all.add(TARGET.resolve("realqe-spark.jar").toString());
        all.addAll(arguments);
        return spark("org.apache.spark.deploy.SparkSubmit", all);
    }

    Program realqe(List<String> arguments) throws IOException {
        return java(
                List.of("-jar", TARGET.resolve("../../cli/target/realqe.jar").toString()), arguments);
    }

    private Program spark(String main, List<String> arguments) throws IOException {
        List<String> options = new ArrayList<>(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        options.addAll(
                List.of("-Dspark.master.rest.enabled=false", "-cp", HOME.resolve("jars") + File.separator + "*", main));
        return java(options, arguments);
    }

    private Program java(List<String> options, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        List.of(FRUGAL, List.of("-Xmx600m"), options, arguments).forEach(command::addAll);
        Path log = folder.resolve("scratch/log" + started.size());
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(SPARK|HADOOP|REALQE)_.*"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("SPARK_HOME", HOME.toString());
        builder.environment().put("SPARK_SCALA_VERSION", "2.13");
        builder.environment().put("SPARK_LOCAL_IP", HOST);
        builder.environment().put("SPARK_LOCAL_HOSTNAME", HOST);
        builder.environment().put("SPARK_LOCAL_DIRS", folder.resolve("scratch").toString());
        Program program = new Program(builder.start(), log);
        started.add(program);
        return program;
    }

    @Override
    public void close() {
        started.forEach(Program::kill);
    }
}
