import type { KnownFormat } from '../formats/traits.js';
import type { Dialect } from '../messages/dialect.js';
import { type CatalogSet } from '../model/catalog.js';
import type { KeyedScheme } from '../plurals/keyed.js';
import { Manifests } from './manifests.js';
import { type Recognition } from './recognise.js';
import type { Runtime, RuntimeSet } from './runtime.js';
/** How a set's texts are shown. It is settled once, when the set loads. */
export interface Resolution extends Recognition {
    dialect: Dialect;
    /** Where two claim a key, the earlier one has it. */
    pluralSchemes: readonly KeyedScheme[];
}
/** With `recognition`, only the dialect and the plurals are left to settle. */
export declare function resolveRuntime(set: CatalogSet & Pick<RuntimeSet, 'sideFiles'>, format: KnownFormat, { runtimes, manifests }: {
    runtimes: readonly Runtime[];
    manifests: Manifests;
}, recognition?: Recognition): Resolution;
