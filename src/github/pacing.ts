import Bottleneck from 'bottleneck/light.js';

/**
 * A queue for Octokit's throttle that lets the first few requests through, and spaces out the rest. GitHub asks for
 * pauses only between "a large number" of writes, and most runs make two.
 */
export function pacedAfter(unpacedRequests: number, pauseMilliseconds: number): Bottleneck.Group {
  const group = new Bottleneck.Group({ maxConcurrent: 1 });
  group.on('created', (queue: Bottleneck) => {
    let received = 0;
    queue.on('received', () => {
      received++;
      // The setting gives the pause that follows a request.
      if (received === unpacedRequests) queue.updateSettings({ minTime: pauseMilliseconds });
    });
  });
  return group;
}
