export class NitrogenFailure extends Error {}
