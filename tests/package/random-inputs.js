// Inputs drawn from a calculator's own declarations.

import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";

export function seeded(seed) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  const share = () => uniformFloat64(generator);
  return {
    share,
    between: (low, high) => low + (high - low) * share(),
    pick: (items) => items[Math.floor(share() * items.length)],
  };
}

/** Each place that holds a value: the object, and the field's declaration. */
export function places({ fields }, inputs) {
  return fields.flatMap((field) =>
    field.table
      ? (inputs[field.key] ?? []).flatMap((holder, row) =>
          field.table.columns.map((column) => ({ holder, field: column, path: `${field.key}.${row}.${column.key}` })),
        )
      : [{ holder: inputs, field, path: field.key }],
  );
}

function anyValue({ number, options, kind }, present, { share, between, pick }) {
  if (!number) return options ? pick(options).value : kind === "flag" ? share() < 0.5 : "name";
  const { min, max, usual } = number;
  const near = typeof present === "number" ? present * between(0.5, 2) : between(...(usual ?? [min, max]));
  return pick([near, near, near, min, max, between(min, max), max * 10 ** between(-12, 0), undefined]);
}

/** One of the examples with a few inputs changed, anywhere within their limits. */
export function anyInputs(calculator, random) {
  const inputs = structuredClone(random.pick(calculator.examples).inputs);
  const all = places(calculator, inputs);
  for (let left = random.pick([1, 1, 2, 3, 6]); left > 0; left--) {
    // The form's own inputs as often as a long table's cells.
    const { holder, field } = random.pick(random.share() < 0.5 ? all : all.filter(({ holder }) => holder === inputs));
    holder[field.key] = anyValue(field, holder[field.key], random);
    for (const other of field.alternatives) delete holder[other];
  }
  const rows = random.pick(Object.values(inputs).filter(Array.isArray));
  if (rows && random.share() < 0.1) rows.length = Math.floor(random.share() * rows.length);
  return inputs;
}
