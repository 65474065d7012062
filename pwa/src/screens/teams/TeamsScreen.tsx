export { default } from "../board/BoardScreen.tsx";
