import type { Message } from "../../text/message";

/** A value that an operation cannot take. Whoever knows the operation's place in the text reports it. */
export class ValueFault extends Error {
  constructor(readonly reason: Message) {
    super(reason.en);
  }
}
