import type { Blocking } from '../../machine/thread';
import { kernelState, type Kernel } from '../kernel/kernel';
import { RtProcess } from '../kernel/rt-process';
import { WaitQueue } from '../kernel/wait-queue';
import type { NotificationName } from './notification-types';

export const NOTIFICATION_CLASSES = {
  RT_SPONSOR_NOTIFICATIONS: 1,
  RT_DEPENDENT_NOTIFICATIONS: 2,
  RT_SYSTEM_NOTIFICATIONS: 4,
  RT_EXIT_NOTIFICATIONS: 8,
};
/** Of each type. A process that never asks would otherwise collect them without end. */
const MAX_UNREAD = 256;

interface Notification {
  name: NotificationName;
  /** The sponsor or dependent that it is about. */
  about?: RtProcess;
}

interface NotificationRequest {
  classes: number;
  answer?: Notification;
}

function isSelected(name: NotificationName, classes: number): boolean {
  const has = (selected: keyof typeof NOTIFICATION_CLASSES): boolean =>
    (classes & NOTIFICATION_CLASSES[selected]) !== 0;
  if (name.startsWith('DEPENDENT_')) return has('RT_SPONSOR_NOTIFICATIONS');
  if (name.startsWith('SPONSOR_')) return has('RT_DEPENDENT_NOTIFICATIONS');
  return has(
    name === 'TERMINATE' || name === 'RTIO_CONSOLE_CLOSED' ? 'RT_EXIT_NOTIFICATIONS' : 'RT_SYSTEM_NOTIFICATIONS',
  );
}

/** One process's notifications. Each waits here until a thread asks for its class. */
class NotificationQueue {
  private readonly unread: Notification[] = [];
  private readonly readers: WaitQueue<NotificationRequest>;

  constructor(kernel: Kernel) {
    this.readers = new WaitQueue(kernel, { byPriority: false, describe: () => 'a notification' });
  }

  isAwaited(name: NotificationName): boolean {
    return this.readers.waiters.some(({ request }) => isSelected(name, request.classes));
  }

  /** Returns the ID of the thread that received it, if one was waiting. */
  post(notification: Notification): number | undefined {
    const reader = this.readers.waiters.find(({ request }) => isSelected(notification.name, request.classes));
    if (reader) {
      reader.request.answer = notification;
      this.readers.serve(reader);
    } else if (this.unread.filter(({ name }) => name === notification.name).length < MAX_UNREAD) {
      this.unread.push(notification);
    }
    return reader?.thread.thread.id;
  }

  *take(classes: number, deadline: number): Blocking<Notification> {
    const index = this.unread.findIndex(({ name }) => isSelected(name, classes));
    const request: NotificationRequest = { classes, answer: index < 0 ? undefined : this.unread.splice(index, 1)[0] };
    while (!request.answer) yield* this.readers.wait(request, deadline);
    return request.answer;
  }
}

const queues = kernelState(() => new WeakMap<RtProcess, NotificationQueue>());

export function notificationQueueOf(kernel: Kernel, process: RtProcess): NotificationQueue {
  const queue = queues(kernel).get(process) ?? new NotificationQueue(kernel);
  queues(kernel).set(process, queue);
  return queue;
}

/** Sends a process a notification, such as TERMINATE. `note` is for the timeline. */
export function postNotification(
  kernel: Kernel,
  process: RtProcess,
  name: NotificationName,
  { about, note }: { about?: RtProcess; note?: string } = {},
): void {
  if (process.isDeleted) return;
  const to = notificationQueueOf(kernel, process).post({ name, about });
  kernel.timeline.mark({ kind: 'notification', label: note ? `${name} (${note})` : name, to });
}

/** Newest first, so that the process of `main`, whose end ends the run, is the last to be told anything. */
export function userProcesses(kernel: Kernel): RtProcess[] {
  const processes = [...kernel.objects.all].filter((object) => object instanceof RtProcess);
  return processes.filter((process) => process !== kernel.rootProcess).reverse();
}

export function notifyAll(kernel: Kernel, name: NotificationName): void {
  for (const process of userProcesses(kernel)) postNotification(kernel, process, name);
}
