"""Makes a Bladed-style library out of the code and the data that the loop runs.

| Module | Job |
|---|---|
| `assembly` | A variant's controllers, linked as in a run, or the reason why they cannot be |
| `host`, `lidar_input` | Compiled code between them and the host's swap array |
| `reads`, `constants`, `input_file` | The numbers that they read, and the text that holds those |
| `attachments` | The libraries, files and C sources that they use |
| `tables`, `compiler`, `runtime/` | The C program around all that, which controls nothing itself |
| `deck`, `deck_lidar` | A deck for plain OpenFAST |
| `command`, `readme` | The folder |
"""
