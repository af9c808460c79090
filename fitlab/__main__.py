import sys

from fitlab.cli.main import main

sys.exit(main())
