import type {Registries} from '../options/values.ts';
import {policies} from '../policies/registry.ts';
import {formats} from '../traces/formats/registry.ts';
import {workloads} from '../traces/workloads/registry.ts';

/** The names that options accept. */
export const registries: Registries = {policies, inputFormats: formats, workloads};
