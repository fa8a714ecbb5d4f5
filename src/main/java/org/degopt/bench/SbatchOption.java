package org.degopt.bench;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.degopt.formats.text.Quoting;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;

/**
 * An option for sbatch, however it was spelled: long, shortened, or as a letter among others, with
 * its value attached or in the next word.
 *
 * @param name the long name in full, or as given if sbatch's manual has no such option
 */
record SbatchOption(String name, @Nullable String value) {
  /**
   * Which of a campaign's jobs an option is for. Each is listed as "letter,name" or "name", with
   * "=" if it needs a value and "?" if it may have one.
   */
  enum Reach {
    /** Who submits, where to and in what environment; also the options of a site's plugins. */
    BOTH(
        """
        A,account= batch= D,chdir= cluster-constraint= M,clusters= comment= C,constraint= container=
        container-id= x,exclude= export= export-file= extra= get-user-env? gid= ignore-pbs
        J,job-name= kill-on-invalid-dep= mail-type= mail-user= mcs-label= nice? no-requeue
        F,nodefile= w,nodelist= open-mode= p,partition= prefer= priority= propagate? q,qos= requeue
        reservation= uid= v,verbose wckey=
        """),

    /** When the runs start, what they may use, and where their logs go. */
    SHARDS(
        """
        acctg-freq= a,array= bb= bbf= b,begin= contiguous S,core-spec= cores-per-socket= cpu-freq=
        cpus-per-gpu= c,cpus-per-task= deadline= delay-boot= d,dependency= m,distribution= e,error=
        exclusive? B,extra-node-info= gpu-bind= gpu-freq= G,gpus= gpus-per-node= gpus-per-socket=
        gpus-per-task= gres= gres-flags= hint= H,hold i,input= L,licenses= mem= mem-bind=
        mem-per-cpu= mem-per-gpu= mincpus= network= k,no-kill? N,nodes= n,ntasks= ntasks-per-core=
        ntasks-per-gpu= ntasks-per-node= ntasks-per-socket= oom-kill-step? o,output= O,overcommit
        s,oversubscribe power= profile= reboot resv-ports? segment= signal= sockets-per-node=
        spread-job stepmgr switches= tasks-per-node= thread-spec= threads-per-core= t,time=
        time-min= tmp= tres-bind= tres-per-task= use-min-nodes wait-all-nodes=
        """),

    /** The job to wait for is the one that ends last. */
    REPORT("W,wait"),

    /** These change how sbatch gives a job's id, which only degopt reads. */
    NEITHER("parsable Q,quiet"),

    /** With these, sbatch would not submit the script. */
    REFUSED("h,help test-only usage V,version wrap=");

    private final String options;

    Reach(String options) {
      this.options = options;
    }
  }

  private record Known(String letter, String name, String takes, Reach reach) {
    static Known of(String entry, Reach reach) {
      return new Known(
          entry.contains(",") ? entry.substring(0, 1) : "",
          entry.replaceAll("^.,|[=?]$", ""),
          entry.replaceAll("[^=?]", ""),
          reach);
    }
  }

  private static final Map<String, Known> KNOWN =
      Stream.of(Reach.values())
          .flatMap(
              reach ->
                  Stream.of(reach.options.strip().split("\\s+")).map(one -> Known.of(one, reach)))
          .collect(toMap(Known::name, known -> known));

  /** The variables that are not called SBATCH_ and the name of their option. */
  private static final Map<String, String> VARIABLES =
      Map.of(
          "SBATCH_ARRAY_INX", "array",
          "SBATCH_MEM_PER_NODE", "mem",
          "SBATCH_REQ_SWITCH", "switches",
          "SBATCH_TIMELIMIT", "time",
          "SBATCH_WAIT4SWITCH", "switches",
          "SLURM_HINT", "hint");

  /** Reads the words of a command line. */
  static List<SbatchOption> parse(List<String> words) {
    List<SbatchOption> options = new ArrayList<>();
    for (Deque<String> rest = new ArrayDeque<>(words); !rest.isEmpty(); ) {
      String word = rest.pop();
      if (!word.matches("(?s)--?\\w.*")) {
        throw new InputException(
            "--sbatch takes an option, such as --partition=short, and not "
                + Quoting.excerpt(word));
      }
      options.add(word.startsWith("--") ? named(word, rest) : lettered(word, rest));
    }
    return options;
  }

  /** Returns the option, with no value, that a variable of the environment sets. */
  static Optional<SbatchOption> setBy(String variable) {
    return Optional.ofNullable(VARIABLES.get(variable))
        .or(
            () ->
                Optional.of(variable)
                    .filter(name -> name.startsWith("SBATCH_"))
                    .map(name -> name.substring("SBATCH_".length()).toLowerCase(Locale.ROOT)))
        .map(name -> new SbatchOption(name.replace('_', '-'), null));
  }

  private static SbatchOption named(String word, Deque<String> rest) {
    String[] parts = word.substring(2).split("=|\\s+", 2);
    // An alias that sbatch takes, and its manual leaves out.
    String given = parts[0].equals("cluster") ? "clusters" : parts[0];
    List<String> longer = KNOWN.keySet().stream().filter(name -> name.startsWith(given)).toList();
    String name = longer.size() == 1 ? longer.get(0) : given;
    Known known = KNOWN.get(name);
    if (parts.length > 1) {
      return new SbatchOption(name, parts[1]);
    }
    boolean valueFollows =
        known == null
            ? !rest.isEmpty() && !rest.element().startsWith("-")
            : known.takes.equals("=");
    return new SbatchOption(name, valueFollows ? next(word, rest) : null);
  }

  /** Reads the first letter of a word, and puts back any that follow it. */
  private static SbatchOption lettered(String word, Deque<String> rest) {
    Known known =
        KNOWN.values().stream()
            .filter(option -> option.letter.equals(word.substring(1, 2)))
            .findAny()
            .orElseThrow(
                () ->
                    new InputException(
                        "--sbatch does not know " + word.substring(0, 2) + "; give its long name"));
    String tail = word.substring(2).strip();
    if (tail.isEmpty()) {
      return new SbatchOption(known.name, known.takes.equals("=") ? next(word, rest) : null);
    }
    if (known.takes.isEmpty()) {
      rest.push(tail.startsWith("-") ? tail : "-" + tail);
      return new SbatchOption(known.name, null);
    }
    return new SbatchOption(known.name, tail);
  }

  private static String next(String option, Deque<String> rest) {
    if (rest.isEmpty()) {
      throw new InputException("--sbatch " + option + " needs a value");
    }
    return rest.pop();
  }

  Reach reach() {
    Known known = KNOWN.get(name);
    return known == null ? Reach.BOTH : known.reach;
  }

  /** Returns whether another option must be left out, since both ask for the same thing. */
  boolean replaces(SbatchOption other) {
    return subject().equals(other.subject());
  }

  private String subject() {
    return switch (name) {
      case "mem-per-cpu", "mem-per-gpu" -> "mem";
      case "cpus-per-gpu" -> "cpus-per-task";
      case "tres-per-task" -> value != null && value.contains("cpu") ? "cpus-per-task" : name;
      case "time-min" -> "time";
      default -> name;
    };
  }

  /** Returns the option as one word for sbatch. */
  @Override
  public String toString() {
    return "--" + name + (value == null ? "" : "=" + value);
  }
}
