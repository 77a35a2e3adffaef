import type {Page} from '../../log/events.ts';
import type {Policy} from '../../policies/policy.ts';

/** Local replacement, as one policy: whatever concerns a page goes to the policy of its process. */
export function localPolicies(policyOf: (page: Page) => Policy): Policy {
	return {
		onMiss: page => policyOf(page).onMiss?.(page),
		onLoad: page => policyOf(page).onLoad?.(page),
		onHit: page => policyOf(page).onHit?.(page),
		onRemove: (page, why) => policyOf(page).onRemove?.(page, why),
		afterAccess: page => policyOf(page).afterAccess?.(page),
		chooseVictim: incoming => policyOf(incoming).chooseVictim(incoming),
	};
}
