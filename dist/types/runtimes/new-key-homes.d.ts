import type { CatalogSet } from '../model/catalog.js';
import type { Place } from '../model/place.js';
/** A key that code names and no file has. */
export interface LackingKey {
    /** As the code writes it. */
    written: string;
    /** In the terms of the set that it was reported for. */
    key: string;
    place: Place;
    /** The namespaces or the domain that the call names. */
    namespaces?: readonly string[] | undefined;
    /** Whether the call may name one that is only known at run time. */
    isUnbound?: boolean | undefined;
}
/** The files in which a runtime will look for a key. They need not exist. */
export interface KeyHome {
    key: string;
    /** Their path, with `%locale%` in it. Absent when it is not known. */
    template: string | undefined;
    /** What code calls them. */
    group?: string;
    /** Where it differs from that of the set. */
    format?: string;
}
/** The path of a set's files with `%locale%` in it, also where the configuration lists them. */
export declare function templateOf({ settings, reference: { locale } }: CatalogSet): string | undefined;
/** The files of another group, named as those of the set are. */
export declare function homeInGroup(set: CatalogSet, ownGroup: string, group: string, key: string): KeyHome;
