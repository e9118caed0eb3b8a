package io.basesurge.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.model.Allocation;
import io.basesurge.model.Baseline;
import io.basesurge.model.Demand;
import io.basesurge.model.Distribution;
import io.basesurge.model.Input;
import io.basesurge.model.Lots;
import io.basesurge.model.Outages;
import io.basesurge.model.Party;
import io.basesurge.model.PeriodUnit;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Pricing;
import io.basesurge.model.Scenario;
import io.basesurge.model.Schedule;
import io.basesurge.model.Series;
import io.basesurge.model.Source;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Parameter;
import io.basesurge.policy.Policies;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a scenario in full, so that it needs no other file and reads back to an equal one, with
 * its lengths fixed.
 */
public final class ScenarioWriter {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  private ScenarioWriter() {}

  public static ObjectNode toJson(Scenario scenario) {
    ObjectNode json =
        JSON.objectNode()
            .put("format", Section.FORMAT)
            .put("name", scenario.name())
            .put("horizon", scenario.horizon().key())
            .put("control", scenario.control().key())
            .put("periods", scenario.periods())
            .put("warmup", scenario.warmup())
            .put("replications", scenario.replications())
            .put("seed", scenario.seed());
    if (scenario.period() != PeriodUnit.PERIOD) {
      json.put("period", scenario.period().noun());
    }
    ObjectNode parties = json.putObject("parties");
    scenario.parties().forEach(party -> parties.set(party.name(), party(party)));
    return json;
  }

  /** The type, then its parameters and options in the order in which the type lists them. */
  public static ObjectNode policyJson(PolicySpec spec, Policies policies) {
    ObjectNode json = JSON.objectNode().put("type", spec.type());
    List<String> keys =
        new ArrayList<>(policies.find(spec.type()).map(PolicyReader::keys).orElse(List.of()));
    keys.addAll(spec.parameters().keySet());
    keys.addAll(spec.options().keySet());
    for (String key : keys) {
      String option = spec.options().get(key);
      if (spec.has(key)) {
        List<String> path = Parameter.path(key).keys();
        ObjectNode parent = path.size() > 1 ? json.withObjectProperty(path.get(0)) : json;
        parent.set(
            path.get(path.size() - 1),
            spec.get(key) == PolicySpec.NONE ? JSON.textNode("none") : number(spec.get(key)));
      } else if (option != null && key.equals(Keys.IN_PLACE.key())) {
        json.put(key, Boolean.parseBoolean(option));
      } else if (option != null) {
        json.put(key, option);
      }
    }
    return json;
  }

  private static ObjectNode party(Party party) {
    ObjectNode json = JSON.objectNode();
    if (party.owner() != null) {
      json.put("owner", party.owner());
    }
    if (party.demand() != null) {
      json.set("demand", demand(party.demand()));
    }
    put(json, "price", party.price());
    put(json, "holding_cost", party.holdingCost());
    put(json, "backorder_cost", party.backorderCost());
    put(json, "fill_rate_target", party.fillRateTarget());
    put(json, "service_level_target", party.serviceLevelTarget());
    put(json, "lost_sale_cost", party.lostSaleCost());
    put(json, "unit_cost", party.unitCost());
    put(json, "initial_stock", party.initialStock());
    if (party.holdsStock()) {
      ObjectNode sources = json.putObject("sources");
      party.sources().forEach(source -> sources.set(source.name(), source(source)));
      json.set("policy", policyJson(party.orderingPolicy(), Policies.builtIn()));
    }
    json.put("switch_policy", party.switchesPolicy());
    put(json, "capacity", party.capacity());
    put(json, "overtime_cost", party.overtimeCost());
    if (party.allocation().rule() == Allocation.Rule.PRIORITY) {
      party.allocation().priority().forEach(json.putArray("allocation")::add);
    } else {
      json.put("allocation", party.allocation().rule().key());
    }
    if (!party.outages().equals(Outages.NONE)) {
      json.set("outages", outages(party.outages()));
    }
    if (party.pricing() != null) {
      json.set("pricing", pricing(party.pricing()));
    }
    return json;
  }

  private static ObjectNode source(Source source) {
    ObjectNode json = JSON.objectNode();
    Source.Assembly assembly = source.assembly();
    if (assembly == null) {
      json.put("from", source.from());
    } else {
      ObjectNode inputs = json.putObject("inputs");
      for (Input input : source.inputs()) {
        ObjectNode part = inputs.putObject(input.from());
        put(part, "quantity", input.quantity());
        put(part, "price", input.price());
        put(part, "holding_cost", input.holdingCost());
      }
      put(json, "unit_cost", assembly.unitCost());
      put(json, "capacity", assembly.capacity());
    }
    json.set(
        "lead_time",
        source.leadTime() instanceof Distribution.Constant fixed
            ? number(fixed.value())
            : baseline(source.leadTime()));
    put(json, "price", assembly == null ? source.price() : null);
    json.put("order_delay", source.orderDelay());
    put(json, "order_cost", source.orderCost());
    put(json, "transit_cost", source.transitCost());
    put(json, "fixed_fee", source.fixedFee());
    Lots lots = source.lots();
    if (!lots.isNone()) {
      put(json, "min_order", lots.minOrder());
      put(json, "order_multiple", lots.multiple());
      json.put("review_period", lots.reviewPeriod());
    }
    if (source.onOrder() != null) {
      json.set("on_order", numbers(source.onOrder()));
    }
    return json;
  }

  static ObjectNode demand(Demand demand) {
    ObjectNode json = baseline(demand.baseline());
    if (demand.autocorrelation() != 0) {
      put(json, "autocorrelation", demand.autocorrelation());
    }
    if (!demand.seasonality().isEmpty()) {
      json.set("seasonality", numbers(demand.seasonality()));
    }
    for (Demand.Shift shift : demand.steps()) {
      ObjectNode step = json.withArrayProperty("steps").addObject().put("from", shift.from());
      if (shift.to() != Demand.Shift.FOR_GOOD) {
        step.put("to", shift.to());
      }
      put(step, "factor", shift.factor());
      put(step, "add", shift.add());
    }
    return json;
  }

  private static ObjectNode baseline(Baseline baseline) {
    if (baseline instanceof Series series) {
      return JSON.objectNode().set("series", numbers(series.values()));
    } else if (baseline instanceof Schedule schedule) {
      return schedule(schedule);
    } else if (baseline instanceof Distribution.Gamma gamma) {
      return spread("gamma", gamma.mean(), gamma.sd());
    } else if (baseline instanceof Distribution.Normal normal) {
      return spread("normal", normal.mu(), normal.sigma());
    } else if (baseline instanceof Distribution.TruncatedNormal normal) {
      return spread("truncated-normal", normal.mu(), normal.sigma());
    } else if (baseline instanceof Distribution.LogNormal logNormal) {
      return spread("lognormal", logNormal.mean(), logNormal.sd());
    } else if (baseline instanceof Distribution.NegativeBinomial count) {
      return spread("negative-binomial", count.mean(), count.sd());
    } else if (baseline instanceof Distribution.Poisson poisson) {
      return named("poisson").set("mean", number(poisson.mean()));
    } else if (baseline instanceof Distribution.UniformInteger uniform) {
      return named("uniform-integer").put("min", uniform.min()).put("max", uniform.max());
    } else if (baseline instanceof Distribution.Discrete discrete) {
      ObjectNode json = named("discrete").set("values", numbers(discrete.values()));
      return json.set("probabilities", numbers(discrete.probabilities()));
    }
    return named("constant").set("value", number(((Distribution.Constant) baseline).value()));
  }

  /** Its periods are of one family, or constants. */
  private static ObjectNode schedule(Schedule schedule) {
    ObjectNode json = named("gamma");
    ArrayNode means = json.putArray("mean");
    ArrayNode sds = JSON.arrayNode();
    for (Distribution period : schedule.periods()) {
      boolean constant = period instanceof Distribution.Constant;
      ObjectNode own = constant ? spread("constant", period.mean(), 0) : baseline(period);
      if (!constant) {
        json.set("distribution", own.get("distribution"));
      }
      means.add(own.get("mean"));
      sds.add(own.get("sd"));
    }
    boolean poisson = schedule.periods().stream().anyMatch(Distribution.Poisson.class::isInstance);
    return poisson ? json : json.set("sd", sds);
  }

  private static ObjectNode named(String distribution) {
    return JSON.objectNode().put("distribution", distribution);
  }

  private static ObjectNode spread(String distribution, double mean, double sd) {
    ObjectNode json = named(distribution).set("mean", number(mean));
    return json.set("sd", number(sd));
  }

  private static JsonNode outages(Outages outages) {
    if (outages instanceof Outages.Markov markov) {
      ObjectNode json = JSON.objectNode();
      put(json, "failure_probability", markov.failureProbability());
      put(json, "recovery_probability", markov.recoveryProbability());
      return json;
    }
    ArrayNode json = JSON.arrayNode();
    ((Outages.Scheduled) outages)
        .spans()
        .forEach(span -> json.addObject().put("from", span.from()).put("to", span.to()));
    return json;
  }

  private static ObjectNode pricing(Pricing pricing) {
    ObjectNode json =
        JSON.objectNode()
            .put("rule", pricing.rule().key())
            .put("every", pricing.every())
            .put("first", pricing.first());
    put(json, "ceiling", pricing.ceiling());
    put(json, "tick", pricing.tick());
    put(json, "step", pricing.step());
    return json;
  }

  private static void put(ObjectNode json, String key, @Nullable Double value) {
    if (value != null) {
      json.set(key, number(value));
    }
  }

  private static ArrayNode numbers(List<Double> values) {
    return JSON.arrayNode().addAll(values.stream().map(ScenarioWriter::number).toList());
  }

  /** 3 rather than 3.0. */
  private static JsonNode number(double value) {
    return value == (int) value ? JSON.numberNode((int) value) : JSON.numberNode(value);
  }
}
