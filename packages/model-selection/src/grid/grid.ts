import type { Component, NumberRange, Overrides } from "@foresail/core";

type Choices<Value> = Value | readonly Value[] | (number extends Value ? NumberRange : never);

/** For any of a pipeline's addresses: a value, a list of values to try, or a range of numbers. */
export type Grid<P extends Component> = {
  readonly [Address in keyof Overrides<P>]?: Choices<Exclude<Overrides<P>[Address], undefined>>;
};

/** One grid, or several to search in turn. An empty grid, or null, is the pipeline as it is. */
export type Grids<P extends Component> = Grid<P> | readonly (Grid<P> | null)[];

/** One value for each address of a grid. Addresses and values are in their camelCase spelling. */
export type Candidate = Readonly<Record<string, unknown>>;
