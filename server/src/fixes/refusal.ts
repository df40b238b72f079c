/** Why something that the user asked for is not done. The message is written for them. */
export class Refusal extends Error {}
