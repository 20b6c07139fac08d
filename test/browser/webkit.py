"""Opens a page in WebKitGTK, searches for a text, opens the first result, and prints what happened as JSON."""
import json
import sys

import gi

gi.require_version('Gtk', '3.0')
gi.require_version('WebKit2', '4.1')
from gi.repository import Gtk, WebKit2

SEARCH = """
const input = document.querySelector('[role=combobox]');
new MutationObserver(() => {
  const first = document.querySelector('[role=option]');
  if (!first) return;
  webkit.messageHandlers.found.postMessage(first.textContent);
  input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
}).observe(document.getElementById('gmm-results'), { childList: true });
document.dispatchEvent(new KeyboardEvent('keydown', { key: '/' }));
document.execCommand('insertText', false, %s);
"""
address, text = sys.argv[1:]
found = []


def on_load(view, event):
    if event != WebKit2.LoadEvent.FINISHED:
        return
    if view.get_uri() == address:
        view.evaluate_javascript(SEARCH % json.dumps(text), -1, None, None, None, None)
    else:
        print(json.dumps({'first': found[0], 'opened': view.get_uri()}))
        Gtk.main_quit()


view = WebKit2.WebView(web_context=WebKit2.WebContext.new_ephemeral())
manager = view.get_user_content_manager()
manager.register_script_message_handler('found')
manager.connect('script-message-received::found', lambda _, message: found.append(message.get_js_value().to_string()))
view.connect('load-changed', on_load)
window = Gtk.Window(child=view, default_width=1000, default_height=700)
window.show_all()
view.load_uri(address)
Gtk.main()
