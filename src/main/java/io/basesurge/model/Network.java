package io.basesurge.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scenario's parties and sources by number, with what follows from how they connect. */
public final class Network {
  /** Stands for end customers, or the world outside, where a party's number is expected. */
  public static final int OUTSIDE = -1;

  /**
   * A way on which goods move. Each source has one for its product. If the source assembles, that
   * link is a line from the party to itself, and each input has a link for its parts. Links are
   * numbered by the buyer's name, then the source's, with the parts after their line.
   *
   * @param part the input, if the link carries parts
   */
  public record Link(int index, int buyer, int supplier, Source source, @Nullable Input part) {
    public boolean isLine() {
      return buyer == supplier;
    }

    /** Units on this link for each unit of the buyer's product. */
    public double quantity() {
      return part == null ? 1 : part.quantity();
    }

    /** Per unit on this link. */
    public double price() {
      return part != null ? part.price() : isLine() ? 0 : source.price();
    }
  }

  private final Scenario scenario;
  private final List<Link> links = new ArrayList<>();
  private final List<List<Link>> sources = new ArrayList<>();
  private final List<List<Link>> outlets = new ArrayList<>();
  private final List<Integer> downstreamFirst;
  private final int[] outletPlaces;
  private final int[] ranks;
  private final int[] buyers;
  private final int[] suppliers;
  private final int[] firm;
  private final int[] tier;
  private final double[] demandBound;
  private final boolean[] wholeUnits;
  private final boolean[] feedsAssembly;
  private final double allDemand;
  private final boolean assembles;

  public Network(Scenario scenario) {
    this.scenario = scenario;
    int size = scenario.parties().size();
    scenario.parties().forEach(party -> outlets.add(new ArrayList<>()));
    for (int buyer = 0; buyer < size; buyer++) {
      connect(buyer);
    }
    outlets.replaceAll(List::copyOf);
    assembles = links.stream().anyMatch(Link::isLine);
    buyers = links.stream().mapToInt(Link::buyer).toArray();
    suppliers = links.stream().mapToInt(Link::supplier).toArray();
    outletPlaces = new int[links.size()];
    ranks = new int[links.size()];
    IntStream.range(0, size).forEach(this::placeOutlets);
    downstreamFirst = Arrays.stream(Topology.downstreamFirst(scenario.parties())).boxed().toList();
    firm = new int[size];
    Map<String, Integer> owners = new HashMap<>();
    Arrays.setAll(
        firm,
        i -> party(i).owner() == null ? i : owners.computeIfAbsent(party(i).owner(), owner -> i));
    tier = new int[size];
    demandBound = new double[size];
    wholeUnits = new boolean[size];
    feedsAssembly = new boolean[size];
    allDemand = scenario.parties().stream().mapToDouble(Network::endDemand).sum();
    downstreamFirst.forEach(this::gather);
  }

  private void connect(int buyer) {
    List<Source> bySpeed = party(buyer).sources();
    Link[] own = new Link[bySpeed.size()];
    for (Source source : bySpeed.stream().sorted(Comparator.comparing(Source::name)).toList()) {
      int supplier = source.assembles() ? buyer : scenario.indexOf(source.from());
      own[bySpeed.indexOf(source)] = add(buyer, supplier, source, null);
      if (source.assembles()) {
        source.inputs().forEach(part -> add(buyer, scenario.indexOf(part.from()), source, part));
      }
    }
    sources.add(List.of(own));
  }

  private Link add(int buyer, int supplier, Source source, @Nullable Input part) {
    Link link = new Link(links.size(), buyer, supplier, source, part);
    links.add(link);

    if (!link.isLine()) {
      outlets.get(supplier).add(link);
    }
    return link;
  }

  private void placeOutlets(int party) {
    List<Link> own = outlets(party);
    List<String> names = own.stream().map(link -> name(link.buyer())).toList();
    int[] turns = party(party).allocation().ranks(names);
    for (int place = 0; place < turns.length; place++) {
      outletPlaces[own.get(place).index()] = place;
      ranks[own.get(place).index()] = turns[place];
    }
  }

  private void gather(int party) {
    Demand demand = party(party).demand();
    boolean whole = demand == null ? !outlets(party).isEmpty() : demand.wholeUnits();
    double bound = endDemand(party(party));
    int previous = OUTSIDE;
    double counted = 0;
    for (Link outlet : outlets(party)) {
      int buyer = outlet.buyer();
      tier[party] = Math.max(tier[party], tier[buyer] + 1);
      whole &= wholeUnits(outlet);
      // A buyer with several sources here counts once, by the one that needs most.
      counted = buyer == previous ? counted : 0;
      bound += Math.max(0, outlet.quantity() - counted) * demandBound[buyer];
      counted = Math.max(counted, outlet.quantity());
      previous = buyer;
      feedsAssembly[party] |= outlet.part() != null || feedsAssembly[buyer];
    }
    wholeUnits[party] = whole;
    // Without assembly no unit of end demand asks for more than one, by however many ways.
    demandBound[party] = feedsAssembly[party] ? bound : Math.min(bound, allDemand);
  }

  private static double endDemand(Party party) {
    return party.demand() == null ? 0 : party.demand().lastingMean();
  }

  public Scenario scenario() {
    return scenario;
  }

  public int size() {
    return tier.length;
  }

  public Party party(int index) {
    return scenario.parties().get(index);
  }

  public String name(int party) {
    return party(party).name();
  }

  public List<Link> links() {
    return Collections.unmodifiableList(links);
  }

  public Link link(int index) {
    return links.get(index);
  }

  /** Of a link, without a look at the link itself. */
  public int buyer(int link) {
    return buyers[link];
  }

  public int supplier(int link) {
    return suppliers[link];
  }

  /** The link of each of a party's sources, the slowest first. */
  public List<Link> sources(int party) {
    return sources.get(party);
  }

  /** The links on which a source's orders reach other parties: its parts', or else its own. */
  public List<Link> inputs(Link source) {
    int first = source.index() + 1;
    return source.isLine()
        ? links().subList(first, first + source.source().inputs().size())
        : List.of(source);
  }

  /** The {@link #inputs} of all of a party's sources. */
  public List<Link> inlets(int party) {
    return sources(party).stream().flatMap(source -> inputs(source).stream()).toList();
  }

  public boolean assembles() {
    return assembles;
  }

  /**
   * Whether a party that holds stock counts it after the end customers have come. One that has none
   * saves a turn by counting as soon as it has shipped, but not in the networks without assembly,
   * where stored logs fix the order of events.
   */
  public boolean countsLast(int party) {
    return party(party).holdsStock() && (party(party).demand() != null || !assembles);
  }

  /** What a part costs for each period that it waits at its assembler. */
  public double holdingCost(Link parts) {
    Double own = parts.part() == null ? null : parts.part().holdingCost();
    return own != null ? own : party(parts.supplier()).holdingCost();
  }

  /** The first party of a party's firm, which is equal for parties of one owner. */
  public int firm(int party) {
    return firm[party];
  }

  /** The links on which a party sells to others, in order of number. */
  public List<Link> outlets(int party) {
    return outlets.get(party);
  }

  /** Where a link stands among its supplier's {@link #outlets}. */
  public int outletPlace(int link) {
    return outletPlaces[link];
  }

  /** The turn of a link's buyer in its supplier's allocation, from 0. */
  public int rank(int link) {
    return ranks[link];
  }

  /** All parties, each after all of its buyers. */
  public List<Integer> downstreamFirst() {
    return downstreamFirst;
  }

  /** The same in reverse. */
  public int[] upstreamFirst() {
    return IntStream.range(0, size()).map(i -> downstreamFirst.get(size() - 1 - i)).toArray();
  }

  /** 0 for a party that supplies no other, else one more than the highest of its buyers. */
  public int tier(int party) {
    return tier[party];
  }

  /** The lasting mean demand on a party if every buyer below it bought there alone. */
  public double demandBound(int party) {
    return demandBound[party];
  }

  /** Whether all demand that reaches the party comes in whole units. */
  public boolean wholeUnits(int party) {
    return wholeUnits[party];
  }

  /** Whether all orders on a link come in whole units. */
  public boolean wholeUnits(Link link) {
    return wholeUnits[link.buyer()]
        && link.source().lots().areWhole()
        && Numbers.isWhole(link.quantity());
  }

  /** The parties that buy from this one, each once. */
  public Stream<Integer> buyersOf(int party) {
    return outlets(party).stream().map(Link::buyer).distinct();
  }

  /** The parties that this one orders from, each once. */
  public Stream<Integer> suppliersOf(int party) {
    return inlets(party).stream().map(Link::supplier).distinct();
  }

  /** The party, and then by number all that {@code next} leads to, directly or not. */
  public static Stream<Integer> reached(int party, IntFunction<Stream<Integer>> next) {
    Set<Integer> reached = new TreeSet<>();
    Deque<Integer> open = new ArrayDeque<>(List.of(party));
    while (!open.isEmpty()) {
      next.apply(open.remove()).filter(reached::add).forEach(open::add);
    }
    return Stream.concat(Stream.of(party), reached.stream());
  }

  /** The party and all that lie downstream of it, as far as they face end customers. */
  public List<Integer> retailers(int party) {
    return reached(party, this::buyersOf).filter(p -> party(p).demand() != null).sorted().toList();
  }

  /** The demands of its {@link #retailers}. */
  public Stream<Demand> endDemands(int party) {
    return retailers(party).stream().flatMap(p -> Stream.ofNullable(party(p).demand()));
  }

  /** By party downstream: how many units of this party's goods one unit of its own may hold. */
  public IntToDoubleFunction content(int party) {
    if (!feedsAssembly[party]) {
      return downstream -> 1;
    }
    double[] units = new double[size()];
    units[party] = 1;
    for (int buyer : upstreamFirst()) {
      for (Link source : sources(buyer)) {
        double in =
            inputs(source).stream().mapToDouble(l -> l.quantity() * units[l.supplier()]).sum();
        units[buyer] = Math.max(units[buyer], in);
      }
    }
    return downstream -> units[downstream];
  }

  /** A quantity so small at this party that it can only be a rounding error. */
  public double dust(int party) {
    return 1e-10 * (demandBound[party] > 0 ? demandBound[party] : 1);
  }
}
