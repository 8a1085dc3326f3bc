import { ENTHALPY_UNITS, TEMPERATURE_UNITS, units } from "../state/units.js";
import { segmented } from "../ui/controls.js";

/** @param {"temperature" | "enthalpy"} quantity @param {string[]} choices */
function unitSwitch(quantity, choices) {
  const control = segmented({
    label: `Unit of ${quantity}`,
    hideLabel: true,
    options: choices.map((unit) => ({ value: unit, label: unit })),
    onChange: (unit) => units.set({ ...units.get(), [quantity]: unit }),
  });
  units.watch((chosen) => control.set(chosen[quantity]));
  return control.element;
}

export const unitSwitches = () => [
  unitSwitch("temperature", TEMPERATURE_UNITS),
  unitSwitch("enthalpy", ENTHALPY_UNITS),
];
