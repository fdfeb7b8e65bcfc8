/** Past these, `check` refuses at once. They are far above any real plugin. */
export const LIMITS = {
  fileBytes: 2 * 1024 * 1024,
  nesting: 64,
  types: 5000,
  unionMembers: 1000,
}
