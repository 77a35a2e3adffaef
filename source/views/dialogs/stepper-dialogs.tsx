import type {ReactNode} from 'react';
import {typedForm} from '../../reports/typed-form.ts';
import {changeInput, changePolicy, setWatch} from '../../session/actions.ts';
import type {Session} from '../../session/session.ts';
import {watchHelp} from '../../session/watch.ts';
import type {Size} from '../drawing/lines.tsx';
import {Dialog, dialogFrame} from './dialog.tsx';
import {Help, helpHeight} from './help.tsx';
import {Picker} from './picker.tsx';
import {Prompt} from './prompt.tsx';

/** A longer string is not put in the field to be edited. */
const mostEditable = 500;

export const stringHelp = 'Pages with spaces or commas between them. 3w writes page 3, 0..9 is a range, 7^4 a repeat.';

/** The rows that the open dialog would like, in a window of this size. */
export function dialogHeight({dialog, host}: Session, size: Size): number {
	if (dialog === 'help') {
		return helpHeight(size);
	}

	// The picker leaves the grid in sight where it can.
	return dialogFrame + (dialog === 'policy' ? Math.min(host.policies.length + 2, Math.max(12, size.height - 10)) : 6);
}

export function StepperDialog({session, width, height}: Size & {readonly session: Session}): ReactNode {
	const {timeline: {run}, host} = session;
	const inner = {width, height: height - dialogFrame};
	const close = (): undefined => {
		session.open(undefined);
	};

	switch (session.dialog) {
		case 'help': {
			return <Help width={width} height={height} onClose={close} onQuit={() => host.quit()}/>;
		}

		case 'policy': {
			const pick = (policy: string): void => {
				close();
				changePolicy(session, policy);
			};

			return (
				<Dialog title='What if the policy were' hints={[['↑↓', 'or type'], ['Enter', 'pick'], ['Esc', 'cancel']]} width={width} height={height}>
					<Picker {...inner} choices={host.policies} initial={run.options.policy} onPick={pick} onOtherLetter={letter => letter === 'q' && host.quit()}/>
				</Dialog>
			);
		}

		case 'watch': {
			return (
				<Dialog title='Watch' hints={[['Enter', 'watch'], ['Esc', 'cancel']]} width={width} height={height}>
					<Prompt {...inner} help={watchHelp} onSubmit={text => setWatch(session, text) ?? close()}/>
				</Dialog>
			);
		}

		case 'edit': {
			const trace = run.trace.base ?? run.trace;
			const editable = trace.length <= mostEditable && !trace.starts;
			const submit = async (text: string): Promise<string | undefined> => {
				const input = await host.read(text, trace.pages.hex && trace.pageSize === 4096 ? undefined : trace.pageSize);
				const error = 'error' in input ? input.error : changeInput(session, input);
				if (error === undefined) {
					close();
				}

				return error;
			};

			const help = editable ? stringHelp : 'This input is too long to edit, or is several. Type another, or press Esc.';
			return (
				<Dialog title='What if the string were' hints={[['Ctrl-U', 'clear'], ['Enter', 'run it'], ['Esc', 'cancel']]} width={width} height={height}>
					<Prompt {...inner} initial={editable ? typedForm(trace) : ''} help={help} onSubmit={submit}/>
				</Dialog>
			);
		}

		case undefined: {
			return undefined;
		}
	}
}
