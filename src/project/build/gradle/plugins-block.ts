import { type Call, type Method, Methods, ScriptObject, textOf, type Value } from '../script/values.js';
import { CatalogAccessor } from './catalogs.js';

/** A line of a `plugins` block. One from a version catalog is looked up only when it is asked about. */
export class PluginRequest extends ScriptObject {
  isApplied = true;
  #version: Value;

  constructor(
    private readonly plugin: Value,
    readonly call: Call,
  ) {
    super();
  }

  get isAlias(): boolean {
    return this.plugin instanceof CatalogAccessor;
  }

  get id(): string | undefined {
    return this.plugin instanceof CatalogAccessor ? this.plugin.plugin()?.id : textOf(this.plugin);
  }

  get version(): string | undefined {
    return (
      textOf(this.#version) ?? (this.plugin instanceof CatalogAccessor ? this.plugin.plugin()?.version : undefined)
    );
  }

  override method(name: string): Method {
    return ({ values: [value] }) => {
      if (name === 'version') this.#version = value;
      if (name === 'apply') this.isApplied = value !== false;
      return this;
    };
  }
}

/** The requests of `plugins { … }`. */
export function pluginRequestsIn(block: Call): PluginRequest[] {
  const requests: PluginRequest[] = [];
  const request = (plugin: Value, call = block): PluginRequest => {
    const made = new PluginRequest(plugin, call);
    requests.push(made);
    return made;
  };
  const byArgument: Method = (call) => request(call.values[0], call);
  const delegate = new Methods({
    id: byArgument,
    alias: byArgument,
    kotlin: (call) => request(`org.jetbrains.kotlin.${textOf(call.values[0])}`, call),
  });
  // Kotlin names a plugin by an accessor, such as `java-library`.
  delegate.propertyMissing = request;
  block.closure?.configure(delegate);
  return requests;
}
