package io.basesurge.log.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.RandomNetworks;
import io.basesurge.Runs;
import io.basesurge.WideNetworks;
import io.basesurge.agent.Chain;
import io.basesurge.api.internal.Recording;
import io.basesurge.engine.Simulation;
import io.basesurge.event.Event;
import io.basesurge.ledger.Ledger;
import io.basesurge.ledger.Observer;
import io.basesurge.log.LogFile;
import io.basesurge.log.shortage.Origin;
import io.basesurge.log.shortage.Tracer;
import io.basesurge.model.KeyPath;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Parameter;
import io.basesurge.policy.Policies;
import io.basesurge.policy.Policy;
import io.basesurge.policy.PolicyType;
import io.basesurge.policy.Site;
import io.basesurge.policy.SteadyState;
import io.basesurge.policy.View;
import io.basesurge.report.Notes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;

@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
@Tag("slow")
class RandomLogsTest {
  private Path folder;
  private Path log;

  @BeforeTry
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("logs");
    log = folder.resolve("run.jsonl");
  }

  @AfterTry
  void deleteFolder() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }

  /** Half of them assemble, or have lots or more sources. */
  private static Scenario draw(long seed) {
    return Math.floorMod(seed, 4) < 2 ? RandomNetworks.draw(seed) : WideNetworks.draw(seed);
  }

  @Property(seed = "1", tries = 150)
  void replayedStateEqualsLiveStateInEveryPeriodInAnyOrder(@ForAll long seed) {
    Path file = seed % 2 == 0 ? log : folder.resolve("run.jsonl.gz");
    List<Event> events = new ArrayList<>();
    Map<Integer, List<Double>> states = new TreeMap<>();
    Scenario scenario = draw(seed);
    Result live =
        Logs.write(
            file,
            scenario,
            new Observer.OfEvents() {
              @Override
              public void event(Event event) {
                events.add(event);
              }

              @Override
              public void periodClosed(Ledger ledger) {
                states.put(ledger.period(), Logs.state(ledger));
              }
            });
    try (Session session = Session.open(file, Logs.POLICIES)) {
      List<Integer> periods = new ArrayList<>(states.keySet());
      Collections.shuffle(periods, new Random(seed));
      assertThat(periods).hasSize(scenario.lastPeriod());
      for (int period : periods) {
        assertThat(Logs.state(session.atPeriod(period).ledger())).isEqualTo(states.get(period));
      }
      assertThat(session.size()).isEqualTo(events.size());
      assertThat(events)
          .allMatch(
              event -> Verification.same(session.header(), session.event(event.number()), event));
      Result replayed = session.replay().result().orElseThrow();
      assertThat(replayed.parties()).isEqualTo(live.parties());
      assertThat(replayed.chainProfit()).isEqualTo(live.chainProfit());
      assertThat(replayed.fingerprint()).isEqualTo(live.fingerprint());
      assertThat(session.replay().warnings()).isEmpty();
    }
    assertThat(Logs.verify(file).mismatch()).isNull();
  }

  @Property(seed = "2")
  void changingDroppingOrSwappingAnEventIsCaughtAtThatEvent(@ForAll long seed) throws IOException {
    Logs.write(log, draw(seed));
    List<String> lines = Files.readAllLines(log);
    Random random = new Random(seed);
    for (int attempt = 0; attempt < 2; attempt++) {
      int event = 1 + random.nextInt(lines.size() - 2);
      ObjectNode json = (ObjectNode) Runs.tree(lines.get(event));
      List<String> keys = json.propertyStream().map(Map.Entry::getKey).toList();
      assertCaught(
          lines,
          event,
          edited -> edited.set(event, changed(json, keys.get(random.nextInt(keys.size())))));
      assertCaught(lines, event, edited -> edited.remove(event));
      assertCaught(
          lines,
          event,
          edited ->
              Collections.swap(
                  edited, event, event + 1 + random.nextInt(lines.size() - 1 - event)));
    }
  }

  @Property(seed = "3", tries = 2)
  void noValueOfAnyEarlyEventCanChangeUnnoticed(@ForAll long seed) throws IOException {
    Logs.write(log, draw(seed));
    List<String> lines = Files.readAllLines(log).subList(0, 40);
    for (int i = 1; i < lines.size(); i++) {
      int event = i;
      ObjectNode json = (ObjectNode) Runs.tree(lines.get(event));
      for (Map.Entry<String, JsonNode> field : json.properties()) {
        assertCaught(lines, event, edited -> edited.set(event, changed(json, field.getKey())));
      }
    }
  }

  /** The smallest change that a value allows. */
  private static String changed(ObjectNode event, String key) {
    JsonNode value = event.get(key);
    ObjectNode copy = event.deepCopy();
    return (value.isDouble()
            ? copy.put(key, Math.nextUp(value.asDouble()))
            : value.isTextual()
                ? copy.put(key, value.asText() + "x")
                : copy.put(key, value.asLong() + 1))
        .toString();
  }

  private void assertCaught(List<String> lines, int event, Consumer<List<String>> edit)
      throws IOException {
    List<String> edited = new ArrayList<>(lines);
    edit.accept(edited);
    Verification verification = Logs.verify(Files.write(folder.resolve("edited.jsonl"), edited));
    assertThat(verification.agreed()).isEqualTo(event - 1);
    assertThat(verification.mismatch().line()).isEqualTo(event + 1);
    assertThat(verification.mismatch().expected().path("number").asInt()).isEqualTo(event);
  }

  @Property(seed = "4")
  void aWhatIfWithNoChangeGivesNoDifference(@ForAll long seed) {
    Scenario scenario = draw(seed);
    Logs.write(log, scenario);
    try (Session session = Session.open(log, Logs.POLICIES)) {
      for (int from : new int[] {0, 1, 1 + new Random(seed).nextInt(scenario.lastPeriod())}) {
        WhatIf whatIf = WhatIf.run(session, List.of(), from, scenario.lastPeriod(), Logs.MAKERS);
        assertThat(whatIf.changed()).isEqualTo(whatIf.logged());
        assertThat(whatIf.changes()).isEmpty();
        assertThat(whatIf.notes()).isEmpty();
      }
    }
  }

  @Property(seed = "5")
  void aWhatIfFromTheStartEqualsALiveRunUnderThoseTerms(@ForAll long seed) {
    Scenario scenario = RandomNetworks.draw(seed);
    Logs.write(log, scenario);
    Party buyer =
        scenario.parties().stream()
            .filter(party -> party.demand() != null)
            .findFirst()
            .orElseThrow();
    String policy =
        KeyPath.of("parties", buyer.name(), "policy")
            + "={type: base-stock, level: 31, source: sea}";
    try (Session session = Session.open(log, Logs.POLICIES)) {
      Result whatIf =
          WhatIf.run(session, List.of(policy), 0, scenario.lastPeriod(), Logs.MAKERS)
              .changed()
              .result();
      Result live = Runs.simulation(whatIf.scenario()).only(scenario.replications()).run();
      assertThat(whatIf.scenario().party(buyer.name()).orderingPolicy().get("level")).isEqualTo(31);
      assertThat(whatIf.parties()).isEqualTo(live.parties());
    }
  }

  @Property(seed = "6")
  void aLogCutAnywhereReplaysItsWholeEventsAndFailsVerification(@ForAll long seed)
      throws IOException {
    Logs.write(log, draw(seed));
    byte[] bytes = Files.readAllBytes(log);
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    int header = text.indexOf('\n');
    int length = header + new Random(seed).nextInt(bytes.length - header - 1);
    long whole = text.substring(0, length + 1).chars().filter(c -> c == '\n').count() - 1;
    Path cut = Files.write(folder.resolve("cut.jsonl"), Arrays.copyOf(bytes, length));
    Replay replay = Replay.of(cut, Logs.POLICIES);
    assertThat(replay.events()).isEqualTo(whole);
    assertThat(Notes.words(replay.warnings()))
        .singleElement()
        .asString()
        .contains("cut off at line " + (whole + 2));
    assertThat(replay.result().isPresent()).isEqualTo(replay.lastPeriod() > 0);
    assertThat(Logs.verify(cut).mismatch().reason().words())
        .isEqualTo("is cut off after event " + whole);
  }

  @Property(seed = "7", tries = 30)
  void everyOrderIsExplainedAndAccountedFor(@ForAll long seed) {
    Logs.write(log, draw(seed));
    try (Session session = Session.open(log, Logs.POLICIES)) {
      Explainer explainer = new Explainer(session);
      for (Event event : session.events(1, session.lastPeriod()).toList()) {
        if (event instanceof Event.Order order) {
          Explanation why = explainer.why(order.number());
          assertThat(why.notes()).isEmpty();
          assertThat(Double.parseDouble(why.arithmetic().words().replaceFirst(".* ", "")))
              .isCloseTo(order.quantity(), withinPercentage(0.01));
          assertThat(
                  why.fulfilment().unshipped()
                      + why.fulfilment().legs().stream()
                          .mapToDouble(leg -> leg.shipment().quantity())
                          .sum())
              .isCloseTo(order.quantity(), within(1e-7));
          assertThat(why.fulfilment().legs())
              .allMatch(
                  leg -> (leg.delivery() == null) == (leg.shipment().due() > session.lastPeriod()));
        } else if (event instanceof Event.Closing closing) {
          List<OpenOrder> pipeline =
              OpenOrder.of(session, session.atEvent(event.number()), event.sender());
          assertThat(
                  pipeline.stream()
                      .mapToDouble(
                          open ->
                              open.unshipped()
                                  + open.inTransit().stream()
                                      .mapToDouble(Event.Shipment::quantity)
                                      .sum())
                      .sum())
              .isCloseTo(closing.onOrder(), within(1e-7));
        }
      }
    }
  }

  @Property(seed = "9", tries = 40)
  void everyShortageHasAnOriginAndAWhatIfThatRuns(@ForAll long seed) {
    Logs.write(log, draw(seed));
    try (Session session = Session.open(log, Logs.POLICIES)) {
      Map<Origin.Kind, Origin> byKind = new TreeMap<>();
      for (Event event : session.events(1, session.lastPeriod()).toList()) {
        if (event instanceof Event.Closing closing
            && closing.backlog() > 1e-6
            && event.number() % 5 == 0) {
          Optional<Origin> origin = Tracer.origin(session, closing);
          assertThat(origin).as("%s", closing).isPresent();
          assertThat(origin.get().from()).isBetween(0, closing.period());
          byKind.put(origin.get().kind(), origin.get());
        }
      }
      for (Origin origin : byKind.values()) {
        for (Origin.Trial trial : origin.trials()) {
          int last = origin.path().get(0).period();
          assertThat(WhatIf.run(session, trial.sets(), trial.from(), last, Logs.MAKERS).changes())
              .as("%s", origin)
              .isNotEmpty();
        }
      }
    }
  }

  /** A spy around each policy notes what the live buyer showed it. */
  @Property(seed = "8", tries = 30)
  void theLogGivesBackAllThatAPolicySaw(@ForAll long seed) {
    Scenario drawn = RandomNetworks.draw(seed).withReplications(1);
    Map<List<Integer>, List<Double>> seen = new HashMap<>();
    Policies policies = Logs.POLICIES.with(new Spy(seen));
    Scenario scenario =
        drawn.withParties(
            drawn.parties().stream()
                .map(party -> party.holdsStock() ? party.withPolicy(PolicySpec.of("spy")) : party)
                .toList());
    Recording.run(
        Simulation.of(Chain.of(scenario, policies)), 1, LogFile.at(log), policies, List.of());
    try (Session session = Session.open(log, policies)) {
      assertThat(seen).isNotEmpty();
      for (Event event : session.events(1, session.lastPeriod()).toList()) {
        if (event instanceof Event.Order order) {
          assertThat(Spy.values(new LoggedView(session, order)))
              .usingElementComparator((a, b) -> Math.abs(a - b) < 1e-7 ? 0 : 1)
              .isEqualTo(seen.get(List.of(order.sender(), order.period())));
        }
      }
    }
  }

  private record Spy(Map<List<Integer>, List<Double>> seen) implements PolicyType {
    static List<Double> values(View view) {
      return Stream.concat(
              Stream.of(view.netStock(), view.position(), view.nearPosition(), view.latestDemand()),
              IntStream.range(-1, 7).mapToObj(ahead -> view.arriving(0, ahead, ahead)))
          .toList();
    }

    @Override
    public String name() {
      return "spy";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public boolean usesTwoSources() {
      return false;
    }

    @Override
    public Supplier<Policy> prepare(Site site) {
      return () ->
          new Policy() {
            @Override
            public double order(View view, int source) {
              seen.put(List.of(site.index(), view.period()), values(view));
              return Math.max(0, 40 - view.position());
            }

            @Override
            public SteadyState steadyState(double demand) {
              return new SteadyState(40, 0);
            }
          };
    }
  }
}
