package io.dotclock.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ControlIT extends ShellTest {
    @Test
    void linesOnStandardInputDriveTheChipAndABadOneStopsNothing() throws IOException {
        assertThat(bash("""
                printf 'text HELLO\\r\\n0BE zz\\ntext {nope}\\nwait 2 fields\\n0BE 282\\n' |
                    ./dotclock generate --control - --realtime --rate 13.5M --duration 1.6s -o a.s16
                """)
                        .lines()
                        .filter(line -> !line.contains("underrun"))
                        .map(line -> line.replaceFirst("(?<=error).*", "")))
                .containsExactly("ok", "error", "error", "ok", "ok");
        Files.writeString(folder.resolve("red.bus"), "0BE 282");
        succeed("generate --text HELLO --bus @red.bus --rate 13.5M --duration 1.6s -o @b.s16");
        // The same samples as a signal that was never changed: so neither sync nor subcarrier has slipped.
        assertThat(bytes("a.s16").position(42_000_000)).isEqualTo(bytes("b.s16").position(42_000_000));
        assertThat(bytes("a.s16")).isNotEqualTo(bytes("b.s16"));
    }

    @Test
    void tcpStaysOnLoopbackCapsLinesAndClientsAndDropsHttp() throws IOException {
        Process process = new ProcessBuilder(
                        folder.resolve("dotclock").toString(),
                        "generate",
                        "--control",
                        "tcp:0",
                        "--realtime",
                        "-o",
                        "/dev/null")
                .start();
        List<Socket> clients = new ArrayList<>();
        try {
            String listening = new BufferedReader(new InputStreamReader(process.getErrorStream(), UTF_8)).readLine();
            assertThat(listening).contains("listening for control on 127.0.0.1:");
            int port = Integer.parseInt(listening.replaceFirst(".*:", ""));
            for (int i = 0; i < 8; i++) {
                clients.add(new Socket(InetAddress.getLoopbackAddress(), port));
                assertThat(ask(clients.get(i), "text GET / " + i + "\n")).isEqualTo("ok");
            }
            try (Socket extra = new Socket(InetAddress.getLoopbackAddress(), port)) {
                assertThat(ask(extra, "")).contains("already 8 clients");
            }
            assertThat(ask(clients.get(0), "0 ".repeat(5000) + "\n")).contains("longer than 4096");
            assertThat(ask(clients.get(0), "reset\n")).isEqualTo("ok");
            assertThat(ask(clients.get(1), "POST / HTTP/1.1\r\n\r\ntext X\r\n")).isNull();
            assertThat(process.isAlive()).isTrue();
        } finally {
            process.destroy();
            for (Socket client : clients) {
                client.close();
            }
        }
    }

    private static String ask(Socket socket, String line) throws IOException {
        socket.setSoTimeout(30_000);
        socket.getOutputStream().write(line.getBytes(UTF_8));
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
    }
}
