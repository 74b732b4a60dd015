import {
  ChartPie,
  Compass,
  HeartPulse,
  Landmark,
  type LucideIcon,
  Target,
  Umbrella,
  Wallet,
} from 'lucide-react';
import type { Agent, ReviewTask } from '@/lib/store/records/review';

export const AGENT_ICONS: Record<Agent, LucideIcon> = {
  tax: Landmark,
  portfolio: ChartPie,
  budget: Wallet,
  estate: Umbrella,
  orchestrator: Compass,
};

export const TASK_ICONS: Record<ReviewTask, LucideIcon> = {
  financial_health_check: HeartPulse,
  cross_goal_report: Target,
  tax_review: AGENT_ICONS.tax,
  portfolio_analysis: AGENT_ICONS.portfolio,
  budget_optimization: AGENT_ICONS.budget,
  estate_review: AGENT_ICONS.estate,
};
