/// <reference types="xrm" preserve="true" />

export interface OperationContext {
  /** The record that a bound action or function was called on. */
  readonly target?: { readonly entityType: string; readonly id: string };
  readonly webApi: Xrm.WebApi;
}

/** Stands in for an action, a function or a custom API. It returns the response's properties, or throws to refuse. */
export type Operation = {
  // As a method, so that a handler may declare the parameters that it expects.
  handle(parameters: Readonly<Record<string, unknown>>, context: OperationContext): unknown;
}["handle"];
