// Module audio. On the virtual clock nothing is heard, and a recording is silence.
use audio, files, kit, math, sim

// Leaves the recording open.
function record(ms, flags=audio.wav, rate=8000)
  audio.open("take.snd", flags, rate);
  audio.record();
  sleep(ms);
  audio.stop()
end

function remaining() return kit.duration(&audio.wait) end

function test_flags_have_their_numbers()
  sim.expect([audio.rw, audio.wav, audio.au], [1, 2, 3]);
  sim.expect([audio.alaw, audio.mulaw, audio.pcm8, audio.pcm16, audio.ima], [0, 16, 32, 48, 64])
end

function test_a_beep_returns_at_once_and_sounds_on()
  sim.expect([kit.duration(&audio.beep, [440, 300]), audio.busy(), remaining(), audio.busy()], [0, true, 300, false])
end

function test_a_beep_lasts_800_ms_by_default()
  audio.beep();
  sim.expect(remaining(), 800)
end

function test_a_frequency_is_positive()
  for hz in [0, -440] do sim.expect(kit.thrown(&audio.beep, [hz]), "ExcValueOutOfRange") end
end

function test_wait_returns_at_once_in_silence()
  sim.expect([audio.busy(), remaining()], [false, 0])
end

function test_stop_ends_a_sound()
  audio.beep();
  audio.stop();
  sim.expect([audio.busy(), kit.thrown(&audio.beep)], [false, null])
end

function test_dtmf_takes_150_ms_a_key_and_skips_the_rest()
  audio.dtmf("09 AD-#*x");
  sim.expect(remaining(), 6*150)
end

function test_one_sound_plays_at_a_time()
  record(100);
  audio.beep();
  for f in [&audio.beep, &audio.play, &audio.record] do sim.expect(kit.thrown(f), "ErrInUse") end;
  sim.expect(kit.thrown(&audio.dtmf, ["1"]), "ErrInUse")
end

function test_another_scripts_sound_blocks_but_is_not_ours()
  kit.start("audio.beep(440, 5000); audio.wait()");
  sim.expect([audio.busy(), remaining(), kit.thrown(&audio.beep)], [false, 0, "ErrInUse"])
end

function test_a_sound_ends_with_its_script()
  kit.start("audio.beep(440, 5000)");
  sim.expect(kit.thrown(&audio.beep), null)
end

function test_volume_starts_at_50_and_stays_within_100()
  sim.expect([audio.volume(70), audio.volume(101), audio.volume(-1), audio.volume()], [50, 70, 100, 0])
end

function test_file_functions_need_an_open_file()
  for f in [&audio.len, &audio.pos, &audio.play, &audio.record] do sim.expect(kit.thrown(f), "ErrNotReady") end;
  sim.expect(kit.thrown(&audio.cut, [0]), "ErrNotReady")
end

function test_close_forgets_the_file()
  record(100);
  audio.close();
  sim.expect(kit.thrown(&audio.len), "ErrNotReady")
end

function test_open_returns_the_length()
  sim.expect(audio.open("new.wav", audio.wav), 0);
  record(1250);
  sim.expect(audio.open("take.snd"), 1250)
end

function test_a_missing_file_is_not_found()
  for f in [&audio.open, &audio.play] do sim.expect(kit.thrown(f, ["none.wav"]), "ErrNotFound") end
end

function test_a_text_file_is_no_sound()
  kit.write("a.wav", "These words make no noise at all.");
  sim.expect(kit.thrown(&audio.open, ["a.wav"]), "ErrNotSupported")
end

function test_the_flag_decides_the_format()
  record(100, audio.wav);
  audio.close();
  sim.expect(substr(kit.read("take.snd"), 0, 4), "RIFF");
  record(100, audio.au);
  audio.close();
  sim.expect(substr(kit.read("take.snd"), 0, 4), ".snd")
end

function test_the_codec_decides_the_size()
  for format in [audio.wav, audio.au] do
    sizes=[];
    for codec in [audio.alaw, audio.mulaw, audio.pcm8, audio.pcm16, audio.ima] do
      record(1000, format|codec);
      append(sizes, math.round(files.size("take.snd")/1000))
    end;
    sim.expect(sizes, [8, 8, 8, 16, 4])
  end
end

function test_the_rate_decides_the_size()
  record(1000, audio.wav|audio.pcm16, 44100);
  sim.expect([audio.len(), math.round(files.size("take.snd")/1000)], [1000, 88])
end

function test_an_unsupported_rate_cannot_be_recorded()
  audio.open("a.wav", audio.wav, 96000);
  sim.expect(kit.thrown(&audio.record), "ErrNotSupported")
end

function test_a_file_grows_while_it_is_recorded()
  audio.open("a.wav", audio.wav);
  audio.record(200);
  sleep(2000);
  sim.expect([audio.busy(), files.size("a.wav")>12000], [true, true])
end

function test_recording_appends()
  record(500);
  audio.open("take.snd", audio.rw);
  audio.record();
  sleep(250);
  audio.stop();
  sim.expect(audio.len(), 750)
end

function test_a_file_opened_for_playing_cannot_change()
  record(500);
  audio.open("take.snd");
  sim.expect([kit.thrown(&audio.record), kit.thrown(&audio.cut, [100])], ["ErrAccessDenied", "ErrAccessDenied"])
end

function test_a_playing_file_is_in_use()
  record(500);
  audio.play();
  sim.expect(kit.thrown(&audio.close), "ErrInUse");
  for f in [&audio.pos, &audio.cut] do sim.expect(kit.thrown(f, [100]), "ErrInUse") end;
  sim.expect(kit.thrown(&audio.open, ["take.snd"]), "ErrInUse")
end

function test_play_takes_a_file_by_name()
  record(600);
  audio.close();
  audio.play("take.snd");
  sim.expect([remaining(), files.delete("take.snd")], [600, 1])
end

function test_play_starts_at_the_position()
  record(1000);
  audio.pos(400);
  audio.play();
  sleep(100);
  sim.expect([audio.pos(), remaining()], [500, 500])
end

function test_play_continues_after_stop()
  record(1000);
  audio.play();
  sleep(300);
  audio.stop();
  sleep(5000);
  audio.play();
  sim.expect(remaining(), 700)
end

function test_play_refuses_a_position_outside_the_file()
  record(1000);
  audio.pos(2000);
  sim.expect(kit.thrown(&audio.play), "ErrArgument")
end

function test_cut_shortens_both_ends()
  record(1000);
  audio.cut(100, 250);
  sim.expect(audio.len(), 650);
  audio.cut(150);
  sim.expect(audio.open("take.snd"), 500)
end

function test_cut_stays_within_the_file()
  record(1000);
  for ends in [[-1, 0], [0, -1], [1001, 0], [600, 600]] do sim.expect(kit.thrown(&audio.cut, ends), "ErrArgument") end;
  sim.expect(audio.len(), 1000)
end
