/** The bundler fills this in; see scripts/lib/build-id.mjs. */
declare const BUILD_ID: string | undefined;

/** What the addons that go with this bundle were built from. Undefined where the sources run as they are, under tsx. */
export const buildId: string | undefined = typeof BUILD_ID === 'string' ? BUILD_ID : undefined;
