import type {ReactNode} from 'react';
import {typedForm} from '../../reports/typed-form.ts';
import {changeInput, changePolicy, setWatch} from '../../session/actions.ts';
import type {Session} from '../../session/session.ts';
import {watchHelp} from '../../session/watch.ts';
import {counted} from '../../text/numbers.ts';
import type {Size} from '../drawing/lines.tsx';
import type {Hint} from '../key-map.ts';
import {Dialog, dialogFrame} from './dialog.tsx';
import {Help, helpHeight} from './help.tsx';
import {Picker} from './picker.tsx';
import {Prompt} from './prompt.tsx';

/** A longer string is not put in the field to be edited. */
const mostEditable = 500;

export const stringHelp = 'Pages with spaces or commas between them. 3w writes page 3, 0..9 is a range, 7^4 a repeat.';

const hasProgram = ({timeline}: Session): boolean => timeline.run.trace.program !== undefined;

/** The rows that the open dialog would like, in a window of this size. */
export function dialogHeight(session: Session, size: Size): number {
	const {dialog, host} = session;
	if (dialog === 'help') {
		return helpHeight(size, {signs: host.signs, hasProgram: hasProgram(session)});
	}

	// The picker leaves the grid in sight where it can.
	return dialogFrame + (dialog === 'policy' ? Math.min(host.policies.length + 2, Math.max(12, size.height - 10)) : 6);
}

type Properties = Size & {readonly session: Session};

const cancel: Hint = ['Esc', 'cancel'];

function close(session: Session): void {
	session.open(undefined);
}

/** A dialog stays open to show an error. */
function closeUnless(session: Session, error: string | undefined): string | undefined {
	if (error === undefined) {
		close(session);
	}

	return error;
}

function PolicyDialog({session, width, height}: Properties): ReactNode {
	const {host, timeline: {run}, policyFaults} = session;
	const choices = host.policies.map(policy => {
		const faults = policyFaults.get(policy.name);
		return {...policy, figure: faults === undefined ? undefined : counted(faults, 'fault')};
	});
	const pick = (policy: string): void => {
		close(session);
		changePolicy(session, policy);
	};

	const hints: Hint[] = [['↑↓', 'or type'], ['Enter', 'pick'], cancel];
	return (
		<Dialog title='What if the policy were' hints={hints} width={width} height={height}>
			<Picker
				width={width}
				height={height - dialogFrame}
				choices={choices}
				initial={run.options.policy}
				onPick={pick}
				onOtherLetter={letter => letter === 'q' && host.quit()}
			/>
		</Dialog>
	);
}

function WatchDialog({session, width, height}: Properties): ReactNode {
	const submit = (text: string): string | undefined => closeUnless(session, setWatch(session, text));
	const help = watchHelp(session.timeline.run);
	return (
		<Dialog title='Watch' hints={[['Enter', 'watch'], cancel]} width={width} height={height}>
			<Prompt width={width} height={height - dialogFrame} help={help} onSubmit={submit}/>
		</Dialog>
	);
}

function EditDialog({session, width, height}: Properties): ReactNode {
	const {host, timeline: {run}} = session;
	const trace = run.trace.base ?? run.trace;
	const isEditable = trace.length <= mostEditable && !trace.starts;
	const submit = async (text: string): Promise<string | undefined> => {
		const input = await host.read(text, trace.pages.hex && trace.pageSize === 4096 ? undefined : trace.pageSize);
		return closeUnless(session, 'error' in input ? input.error : changeInput(session, input));
	};

	const help = isEditable ? stringHelp : 'This input is too long to edit, or is several. Type another, or press Esc.';
	const hints: Hint[] = [['Ctrl-U', 'clear'], ['Enter', 'run it'], cancel];
	const initial = isEditable ? typedForm(trace) : '';
	return (
		<Dialog title='What if the string were' hints={hints} width={width} height={height}>
			<Prompt width={width} height={height - dialogFrame} initial={initial} help={help} onSubmit={submit}/>
		</Dialog>
	);
}

function HelpDialog({session, ...size}: Properties): ReactNode {
	const quit = (): void => session.host.quit();
	return <Help {...size} hasProgram={hasProgram(session)} onClose={() => close(session)} onQuit={quit}/>;
}

const dialogs = {
	help: HelpDialog, policy: PolicyDialog, watch: WatchDialog, edit: EditDialog,
};

export function StepperDialog(properties: Properties): ReactNode {
	const {dialog} = properties.session;
	const Open = dialog && dialogs[dialog];
	return Open && <Open {...properties}/>;
}
