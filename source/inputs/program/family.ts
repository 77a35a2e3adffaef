// A child that leads a session of its own, together with every process that descends from it.
import fs from 'node:fs';
import process from 'node:process';
import {onExit} from '../../files/cleanups.ts';

type Entry = {id: number; parent: number; session: number};

function entryOf(id: string): Entry[] {
	try {
		// These fields follow the command's name, which is in brackets and may hold anything. See proc(5).
		const [, parent, , session] = fs.readFileSync(`/proc/${id}/stat`, 'latin1').replace(/^.*\) /s, '').split(' ');
		return [{id: Number(id), parent: Number(parent), session: Number(session)}];
	} catch {
		return [];
	}
}

/** Those in the leader's session, and their descendants, which may have left it. Only Linux tells. */
function membersOf(leader: number): Set<number> {
	const names = fs.existsSync('/proc/self/stat') ? fs.readdirSync('/proc') : [];
	const entries = names.filter(name => /^\d+$/.test(name)).flatMap(name => entryOf(name));
	const members = new Set(entries.filter(({session}) => session === leader).map(({id}) => id));
	// A set's iterator also visits what is added on the way.
	for (const member of members) {
		for (const {id} of entries.filter(({parent}) => parent === member)) {
			members.add(id);
		}
	}

	return members;
}

function send(target: number, signal: NodeJS.Signals): boolean {
	try {
		return process.kill(target, signal);
	} catch {
		// It has ended already.
		return false;
	}
}

/** The terminal's signals do not reach another session. So the family is ended, stopped and resumed with pagestep. */
export class Family {
	private isEnded = false;

	constructor(private readonly leader: number) {
		onExit(() => this.end());
		process.on('SIGTSTP', this.suspend);
	}

	/** Only the first call does anything, as the leader's id may later be given to another process. */
	end(): void {
		if (!this.isEnded) {
			this.isEnded = true;
			process.off('SIGTSTP', this.suspend);
			// Once stopped, none of them can fork while they are being killed.
			if (this.signal('SIGSTOP')) {
				this.signal('SIGKILL');
			}
		}
	}

	/** Says whether any process was left to get it. */
	private signal(signal: NodeJS.Signals): boolean {
		return [-this.leader, ...membersOf(this.leader)].map(target => send(target, signal)).includes(true);
	}

	/** `kill` returns once the job is resumed. */
	private readonly suspend = (): void => {
		this.signal('SIGSTOP');
		process.off('SIGTSTP', this.suspend);
		process.kill(process.pid, 'SIGTSTP');
		process.on('SIGTSTP', this.suspend);
		this.signal('SIGCONT');
	};
}
