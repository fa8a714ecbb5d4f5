package org.degopt.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.degopt.graph.InputException;

/**
 * Everything that decides which runs there are, and what they mean.
 *
 * @param timeLimit the seconds for each run, or 0 for no limit
 * @param memoryLimit the megabytes that a run's process may hold, of which three quarters are heap
 * @param certify whether each run is to seek a full certificate
 */
public record Campaign(
    Suite suite,
    List<Entrant> entrants,
    int repeats,
    double timeLimit,
    int memoryLimit,
    boolean certify) {
  /** One run to do. Repeats count from 1, and each takes the next seed. */
  record Job(SuiteInstance instance, Entrant entrant, int repeat) {
    Run.Key key() {
      return new Run.Key(instance.name(), entrant.label(), repeat);
    }

    long seed() {
      return entrant.seed() + repeat - 1;
    }
  }

  public Campaign {
    entrants = List.copyOf(entrants);
    if (repeats < 1 || memoryLimit < 64) {
      throw new InputException("--repeats must be at least 1, and --memory-limit at least 64");
    }
    if (entrants.isEmpty()
        || entrants.stream().map(Entrant::label).distinct().count() < entrants.size()) {
      throw new InputException("name each solver entry once");
    }
  }

  /**
   * Returns the runs of a shard. All runs of an instance share one, so that one machine compares
   * them.
   */
  List<Job> jobs(Shard shard) {
    List<Job> jobs = new ArrayList<>();
    for (int i = shard.index() - 1; i < suite.instances().size(); i += shard.count()) {
      for (int repeat = 1; repeat <= repeats; repeat++) {
        for (Entrant entrant : entrants) {
          jobs.add(new Job(suite.instances().get(i), entrant, repeat));
        }
      }
    }
    return jobs;
  }

  /** Returns this campaign with the earlier entrants of its folder, which come first. */
  Campaign after(List<Entrant> earlier) {
    Map<String, Entrant> all = new LinkedHashMap<>();
    Stream.concat(earlier.stream(), entrants.stream())
        .forEach(entrant -> all.put(entrant.label(), entrant));
    return new Campaign(suite, List.copyOf(all.values()), repeats, timeLimit, memoryLimit, certify);
  }
}
