"""A real nginx on loopback, which asks for a password and rewrites Host, as it does by default."""

import os
import shutil
import socket
import subprocess
from contextlib import contextmanager

from tests.support.product import eventually
from tests.support.servers import HOST

NGINX = shutil.which("nginx", path=f"{os.environ['PATH']}{os.pathsep}/usr/sbin")
USER, PASSWORD = "reader", "let-me-in"

_CONFIGURATION = """
daemon off;
master_process off;
pid nginx.pid;
events {{}}
http {{
    access_log off;
    client_body_temp_path body;
    proxy_temp_path proxy;
    fastcgi_temp_path fastcgi;
    uwsgi_temp_path uwsgi;
    scgi_temp_path scgi;
    server {{
        listen {host}:{port};
        auth_basic pricing;
        auth_basic_user_file passwords;
        location / {{ return 404; }}
        location /pricing/ {{ proxy_redirect off; {directives} }}
    }}
}}
"""


@contextmanager
def nginx(folder, port, directives):
    """Serves `/pricing/` with those directives, and nothing else."""
    (folder / "passwords").write_text(f"{USER}:{{PLAIN}}{PASSWORD}\n")
    (folder / "nginx.conf").write_text(
        _CONFIGURATION.format(host=HOST, port=port, directives=directives)
    )
    with subprocess.Popen([NGINX, "-p", folder, "-c", "nginx.conf", "-e", "stderr"]) as process:

        def listens():
            assert process.poll() is None
            with socket.socket() as probe:
                return probe.connect_ex((HOST, port)) == 0

        try:
            eventually(listens)
            yield
        finally:
            process.terminate()
