import type { LaunchOptions } from '@playwright/test';

export function findOrInstallBrowser(): string;
export function launchOptions(): LaunchOptions;
