"""GStreamer's RTSP server on 127.0.0.1, with two cameras and the MP4 file that it is given. Prints its port."""
import sys

import gi

gi.require_version('Gst', '1.0')
gi.require_version('GstRtspServer', '1.0')
from gi.repository import GLib, Gst, GstRtspServer

PICTURE = ('videotestsrc is-live=1 pattern=red ! video/x-raw,format=I420,width=160,height=120,framerate=15/1 '
           '! x264enc tune=zerolatency key-int-max=15 ! rtph264pay name=pay0 config-interval=1')
SOUND = 'audiotestsrc is-live=1 ! alawenc ! rtppcmapay name=pay1'
FILM = 'filesrc name=file ! qtdemux name=d d.video_0 ! queue ! rtph264pay name=pay0 d.audio_0 ! queue ! rtpmp4gpay name=pay1'


def name_file(_factory, media):
    media.get_element().get_by_name('file').set_property('location', sys.argv[1])


Gst.init(None)
server = GstRtspServer.RTSPServer(address='127.0.0.1', service='0')
for path, description in {'/camera': PICTURE, '/camera-with-sound': f'{PICTURE} {SOUND}', '/film': FILM}.items():
    factory = GstRtspServer.RTSPMediaFactory()
    factory.set_launch(f'( {description} )')
    if path == '/film':
        factory.connect('media-configure', name_file)
    server.get_mount_points().add_factory(path, factory)
server.attach(None)
print(server.get_bound_port(), flush=True)
GLib.MainLoop().run()
