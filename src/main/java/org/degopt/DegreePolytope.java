package org.degopt;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.formats.text.Spelling;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;
import org.degopt.polytope.Budget;
import org.degopt.polytope.Facets;
import org.degopt.polytope.Listing;
import org.degopt.polytope.ListingWriter;
import org.degopt.polytope.Point;
import org.degopt.polytope.Polytope;
import org.degopt.polytope.Restriction;
import org.degopt.polytope.Row;
import org.degopt.polytope.Space;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The convex hull of the degree enumerators, or the degree sequences, of a host's spanning
 * subgraphs, or of those with permitted degrees and numbers of edges. It is immutable.
 */
public final class DegreePolytope {
  /**
   * The proof that a point is a vertex.
   *
   * @param vertex its coordinates
   * @param subgraph a subgraph that has them
   * @param objective coefficients that no other point scores as high on
   */
  public record Witness(List<Integer> vertex, Subgraph subgraph, List<BigInteger> objective) {
    /** Keeps unmodifiable copies. */
    public Witness {
      vertex = List.copyOf(vertex);
      objective = List.copyOf(objective);
    }
  }

  /**
   * The computation cannot finish within the time or the memory. The message says how far it got.
   */
  public static final class OutOfReachException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private OutOfReachException(Budget.OutOfReach cause) {
      super(cause.getMessage(), cause);
    }
  }

  private final Listing listing;
  private final ListingWriter writer;

  private DegreePolytope(ListingWriter writer) {
    this.writer = writer;
    listing = writer.listing();
  }

  /** Starts to say which polytope of a host is wanted. A host with sides has bi-enumerators. */
  public static Builder on(Host host) {
    return new Builder(host);
  }

  /** Returns a heading for each coordinate, such as e2 for the number of vertices of degree 2. */
  public List<String> coordinates() {
    return IntStream.range(0, listing.space().length()).mapToObj(listing.space()::label).toList();
  }

  /** Returns the dimension, which is -1 if no subgraph is permitted. */
  public int dimension() {
    return listing.dimension();
  }

  /** Returns the number of distinct points, unless a closed form leaves it open. */
  public Optional<BigInteger> pointCount() {
    return Optional.ofNullable(listing.pointCount());
  }

  /** Returns the number of vertices. */
  public long vertexCount() {
    return listing.vertexCount();
  }

  /** Returns the vertices. Those of a closed form are made as they are consumed. */
  public Stream<List<Integer>> vertices() {
    return listing.vertices().get().map(DegreePolytope::list);
  }

  /** Returns the proof for each vertex, or none for a closed form. */
  public List<Witness> witnesses() {
    return Stream.ofNullable(listing.computed())
        .flatMap(polytope -> polytope.vertices().stream())
        .map(vertex -> new Witness(list(vertex.point()), vertex.witness(), vertex.objective()))
        .toList();
  }

  /**
   * Returns independent equations that define the affine hull. A row [b, a0, a1, …] of coprime
   * integers says b + a·x = 0. The empty polytope has the one equation 1 = 0.
   *
   * @throws IllegalStateException unless {@link Builder#facets} was called
   */
  public List<List<BigInteger>> equations() {
    return computedFacets().equations().stream().map(Row::entries).toList();
  }

  /**
   * Returns a row for each facet, as {@link #equations} does, that says b + a·x ≥ 0.
   *
   * @throws IllegalStateException unless {@link Builder#facets} was called
   */
  public List<List<BigInteger>> facets() {
    return computedFacets().inequalities().stream().map(Row::entries).toList();
  }

  /** Writes the polytope as matrix, json, csv, ext or, if it has its facets, ine. */
  public void write(String format, Writer out) throws IOException {
    write(format, out, ListingWriter.PAGE_WIDTH);
  }

  /** Writes the polytope, and lays the matrix format out for lines of so many characters. */
  public void write(String format, Writer out, int width) throws IOException {
    writer.write(
        Spelling.constant(ListingWriter.Layout.values(), format, "the format"), width, out);
  }

  private Facets computedFacets() {
    Facets facets = writer.facets();
    if (facets == null) {
      throw new IllegalStateException("the facets were not computed; call facets() on the builder");
    }
    return facets;
  }

  private static List<Integer> list(Point point) {
    return Arrays.stream(point.toArray()).boxed().toList();
  }

  /** Takes the flags of the polytope command. */
  public static final class Builder {
    private final Host host;
    private boolean sequences;
    private boolean closedForm;
    private boolean certificates;
    private boolean combinations;
    private boolean facets;
    private Restriction restriction = Restriction.NONE;
    private volatile @Nullable Budget budget;

    private Builder(Host host) {
      this.host = host;
    }

    /** Works on degree sequences instead of enumerators. */
    public Builder sequences() {
      sequences = true;
      return this;
    }

    /** Counts only the subgraphs that have these degrees. */
    public Builder allow(IntegerSet degrees) {
      return restrict(degrees, degrees, IntegerSet.ALL);
    }

    /** Counts only the subgraphs that have these degrees on the left side. */
    public Builder allowLeft(IntegerSet degrees) {
      requireSides();
      return restrict(degrees, IntegerSet.ALL, IntegerSet.ALL);
    }

    /** Counts only the subgraphs that have these degrees on the right side. */
    public Builder allowRight(IntegerSet degrees) {
      requireSides();
      return restrict(IntegerSet.ALL, degrees, IntegerSet.ALL);
    }

    /** Counts only the subgraphs that have these numbers of edges. */
    public Builder edges(IntegerSet counts) {
      return restrict(IntegerSet.ALL, IntegerSet.ALL, counts);
    }

    /** Has the equations and the facets computed too. */
    public Builder facets() {
      facets = true;
      return this;
    }

    /** Takes the vertices that the paper gives for K_n, K_1,n or K_2,n, with no enumeration. */
    public Builder closedForm() {
      closedForm = true;
      return this;
    }

    /** Has the matrix format show the witnesses, as JSON and CSV always do. */
    public Builder certificates() {
      certificates = true;
      return this;
    }

    /** Has every other point written too, as a convex combination of vertices. */
    public Builder combinations() {
      combinations = true;
      return this;
    }

    /** Returns how far {@link #compute} has got, in words, from any thread. */
    public String status() {
      Budget running = budget;
      return running == null ? "starting" : running.status();
    }

    /**
     * Computes the polytope, under the time limit and the cancellation of the settings.
     *
     * @throws OutOfReachException if that cannot be done
     */
    public DegreePolytope compute(Settings settings) {
      if (closedForm && (sequences || certificates || combinations)) {
        throw new InputException(
            "--closed-form only lists the vertices; leave it out for --sequences, --certificates or"
                + " --combinations");
      }
      if (closedForm && !restriction.equals(Restriction.NONE)) {
        throw new InputException(
            "the paper's closed forms are for all subgraphs; leave out --closed-form to restrict"
                + " the degrees or the number of edges");
      }
      Budget limits = new Budget(settings);
      budget = limits;
      try {
        Listing listing = closedForm ? Listing.closedForm(host) : enumerate(limits);
        return new DegreePolytope(
            new ListingWriter(
                listing, facets ? Facets.of(listing, limits) : null, certificates, combinations));
      } catch (Budget.OutOfReach e) {
        throw new OutOfReachException(e);
      }
    }

    private Listing enumerate(Budget limits) {
      Space space = sequences ? Space.ofSequences(host) : Space.ofEnumerators(host);
      return Listing.of(Polytope.of(space.restrictedTo(restriction), limits));
    }

    private Builder restrict(IntegerSet left, IntegerSet right, IntegerSet edges) {
      restriction = restriction.and(new Restriction(left, right, edges));
      return this;
    }

    private void requireSides() {
      if (!host.hasSides()) {
        throw new InputException("the host has no left and right side");
      }
    }
  }
}
