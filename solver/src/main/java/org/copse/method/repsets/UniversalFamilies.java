package org.copse.method.repsets;

import com.google.common.base.Suppliers;
import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.copse.run.Run;

/**
 * Builds universal families without chance (Tsur, Definitions 5, 7 and 9), and remembers them.
 *
 * <p>For any disjoint A of p elements and B of q, some member misses B and all of A but at most
 * {@code misses} elements. The construction has the three layers of Naor, Schulman and Srinivasan
 * and of Fomin, Lokshtanov and Saurabh: a greedy cover where all pairs can be listed, hashing of a
 * large universe into (p + q)^2 buckets, and splitting into two intervals with half the elements.
 *
 * <p>The papers' families exceed the least possible size by a factor of 2^o(k), for k = p + q. Here
 * the greedy blocks have constant size and each split costs a factor of up to k^2, so the overhead
 * is exponential.
 */
public final class UniversalFamilies {
  /** The greedy cover reads every pair for each element of each member, so they must be few. */
  private static final long MOST_PAIRS = 100_000;

  /** The objects around a member's bits. */
  private static final int BYTES_PER_MEMBER = 100;

  private final Run run;
  private final Map<Demand, Family> known = new HashMap<>();
  private double bytes;

  /** What a family must do; {@code density} is how likely a member is to hold an element. */
  record Demand(int n, int p, int q, int misses, double density) {
    Demand part(int size, int inside, int outside, int lost) {
      return new Demand(size, inside, outside, lost, density);
    }
  }

  /** The members of a family, and for each element those that hold it. */
  public record Family(List<BitSet> members, Supplier<BitSet[]> holders) {
    static Family of(int n, Collection<BitSet> members) {
      List<BitSet> list = List.copyOf(members);
      return new Family(list, Suppliers.memoize(() -> transpose(n, list)));
    }

    private static BitSet[] transpose(int n, List<BitSet> members) {
      BitSet[] holders = new BitSet[n];
      Arrays.setAll(holders, element -> new BitSet(members.size()));
      for (int i = 0; i < members.size(); i++) {
        int member = i;
        members.get(i).stream().forEach(element -> holders[element].set(member));
      }
      return holders;
    }

    /** Returns the numbers of the members that hold all these elements. */
    int[] holding(int[] elements) {
      BitSet all = new BitSet();
      all.set(0, members.size());
      for (int element : elements) {
        all.and(holders.get()[element]);
      }
      return all.stream().toArray();
    }
  }

  public UniversalFamilies(Run run) {
    this.run = run;
  }

  /** Returns an (n, p, q)-universal family with the trade-off c of Theorem 2. */
  public Family separating(int n, int p, int q, double tradeOff) {
    return build(new Demand(n, p, q, 0, p / (tradeOff * Math.max(1, p + q))));
  }

  /** Returns an approximate universal family, at the density of Lemma 8. */
  Family approximate(int n, int p, int q, int misses) {
    return build(new Demand(n, p, q, misses, (p - misses) / (double) Math.max(1, p + q)));
  }

  /** Returns one in which exactly {@code misses} are missed: the prefixes of Lemma 10. */
  public List<BitSet> strict(int n, int p, int q, int misses) {
    List<BitSet> members = approximate(n, p, q, misses).members();
    run.requireMemory("a universal family", (double) members.size() * n * memberBytes(n));
    Set<BitSet> prefixes = new LinkedHashSet<>();
    for (BitSet member : members) {
      run.poll();
      for (int end = 0; end <= n; end++) {
        prefixes.add(member.get(0, end));
      }
    }
    return prefixes.stream().filter(prefix -> prefix.cardinality() >= p - misses).toList();
  }

  private synchronized Family build(Demand demand) {
    Family family = known.get(demand);
    if (family == null) {
      family = Family.of(demand.n, construct(demand));
      bytes += family.members.size() * memberBytes(demand.n);
      known.put(demand, family);
    }
    return family;
  }

  private Collection<BitSet> construct(Demand demand) {
    int k = demand.p + demand.q;
    if (demand.p <= demand.misses || demand.q == 0) {
      BitSet only = new BitSet();
      only.set(0, demand.p <= demand.misses ? 0 : demand.n);
      return List.of(only);
    }
    if (demand.n <= Long.SIZE
        && (double) LongMath.binomial(demand.n, demand.p)
                * LongMath.binomial(demand.n - demand.p, demand.q)
            <= MOST_PAIRS) {
      return new GreedyCover(demand, run).members();
    }
    return demand.n > k * k ? hash(demand, k * k) : split(demand, k / 2);
  }

  /**
   * One of the maps x to (a x mod prime) mod k^2 is injective on A and B: Fredman, Komlós,
   * Szemerédi.
   */
  private Collection<BitSet> hash(Demand demand, int buckets) {
    List<BitSet> small = build(demand.part(buckets, demand.p, demand.q, demand.misses)).members;
    int prime = BigInteger.valueOf(demand.n).nextProbablePrime().intValueExact();
    reserve((double) prime * small.size(), demand.n);
    Set<BitSet> members = new LinkedHashSet<>();
    for (long a = 1; a < prime; a++) {
      for (BitSet chosen : small) {
        run.poll();
        BitSet member = new BitSet(demand.n);
        for (int x = 0; x < demand.n; x++) {
          member.set(x, chosen.get((int) (a * x % prime % buckets)));
        }
        members.add(member);
      }
    }
    return members;
  }

  /** Some cut has exactly {@code onLeft} elements of A and B before it. */
  private Collection<BitSet> split(Demand demand, int onLeft) {
    int onRight = demand.p + demand.q - onLeft;
    Set<BitSet> members = new LinkedHashSet<>();
    for (int cut = onLeft; cut <= demand.n - onRight; cut++) {
      for (int p = Math.max(0, onLeft - demand.q); p <= Math.min(demand.p, onLeft); p++) {
        int lost = demand.misses * p / demand.p;
        List<BitSet> lefts = build(demand.part(cut, p, onLeft - p, lost)).members;
        Demand rest =
            demand.part(demand.n - cut, demand.p - p, onRight - demand.p + p, demand.misses - lost);
        List<BitSet> rights = build(rest).members;
        reserve(members.size() + (double) lefts.size() * rights.size(), demand.n);
        for (BitSet right : rights) {
          run.poll();
          BitSet shifted = new BitSet(demand.n);
          for (int x = right.nextSetBit(0); x >= 0; x = right.nextSetBit(x + 1)) {
            shifted.set(cut + x);
          }
          for (BitSet left : lefts) {
            BitSet member = (BitSet) shifted.clone();
            member.or(left);
            members.add(member);
          }
        }
      }
    }
    return members;
  }

  private void reserve(double members, int n) {
    run.requireMemory("a universal family", 2 * (bytes + members * memberBytes(n)));
  }

  private static double memberBytes(int n) {
    return BYTES_PER_MEMBER + 2.0 * n / Byte.SIZE; // Its bits, and those of the transpose.
  }
}
