#!/usr/bin/env python3
# From gmmdoc. Meson starts this file with Python, and gmmdoc.cjs does the work.
import os
import sys

folder, name = os.path.split(os.path.splitext(os.path.abspath(__file__))[0])
entry = os.path.join(folder, 'gmmdoc-start.cjs')
if not os.path.isfile(entry):
    entry = os.path.join(folder, 'gmmdoc.cjs')
command = [os.environ.get('NODE') or 'node', entry, name] + sys.argv[1:]
try:
    if os.name == 'posix':
        os.execvp(command[0], command)
    import subprocess
    sys.exit(subprocess.call(command))
except OSError as error:
    sys.exit('%s: cannot run %s: %s. Install Node.js 20 or later, or name it in NODE.'
             % (name, command[0], error.strerror))
