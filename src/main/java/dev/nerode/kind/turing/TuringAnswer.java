package dev.nerode.kind.turing;

import dev.nerode.grading.Answer;
import dev.nerode.kind.turing.machine.TuringMachine;
import dev.nerode.step.Step;
import java.util.List;
import java.util.Optional;

/** A Turing machine that was handed in. */
public record TuringAnswer(TuringMachine machine) implements Answer {
  @Override
  public String noun() {
    return "Turing machine";
  }

  @Override
  public List<Step> shown() {
    return List.of(
        new Step.Listing(
            machine.transitions().stream()
                .map(
                    it ->
                        machine.name(it.from())
                            + ": "
                            + it.label()
                            + " to "
                            + machine.name(it.to()))
                .toList()));
  }

  @Override
  public Optional<TuringMachine> drawn() {
    return Optional.of(machine);
  }
}
