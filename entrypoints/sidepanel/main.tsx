import '@/lib/platform/zod-without-eval';
import '@/components/ui/theme.css';
import { createRoot } from 'react-dom/client';
import { App } from '@/components/app/App';
import { keepFocus } from '@/components/app/keep-focus';
import { openDatabase } from '@/lib/store/database';

const db = openDatabase();
// The data was erased or upgraded, and nothing of it may stay on screen.
db.on('versionchange', () => location.reload());

keepFocus();

const root = document.getElementById('root');
if (root) createRoot(root).render(<App db={db} />);
