/** Two ends of a synchronous link that carries text. Each notes in `sent` what it sends. */
export function linked(first, second = first) {
  const ends = [first, second].map((lib, at) =>
    Object.assign(new lib.messaging.AbstractChannel(), {
      sent: [],
      send(service, payload) {
        const text = typeof payload === 'string' ? payload : JSON.stringify(payload);
        this.sent.push(`${service} ${text}`);
        ends[1 - at].deliver(service, text);
      },
    }),
  );
  return ends;
}

/** A list that gains the payloads of `service`. */
export function inbox(channel, service, wantsObject) {
  const payloads = [];
  channel.registerService(service, (payload) => void payloads.push(payload), wantsObject);
  return payloads;
}

/** The next payload of `service`. */
export const arrival = (channel, service, wantsObject) =>
  new Promise((resolve) => channel.registerService(service, resolve, wantsObject));

/** Two `PortChannel`s on the ends of a real `MessageChannel`. */
export function portPair(first, second = first) {
  const {port1, port2} = new MessageChannel();
  port1.start();
  port2.start();
  return [new first.messaging.PortChannel(port1), new second.messaging.PortChannel(port2)];
}
